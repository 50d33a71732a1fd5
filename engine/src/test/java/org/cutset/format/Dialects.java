package org.cutset.format;

import java.util.Map;
import java.util.TreeMap;

/** One network in each dialect. C has the parents A and B, and no two of its rows are alike. */
final class Dialects {
    static final double[] C = {0.1, 0.9, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.55, 0.45, 1, 0};

    private static final String ROWS = """
            network n { property url = http://example.invalid/a; }
            variable A { type discrete [ 2 ] { a0, a1 }; property "a;b"; }
            variable B { type discrete [ 3 ] { <5, 5-12, 12+/x }; } // a comment
            variable C { type discrete [ 2 ] { yes, no }; }
            probability ( A ) { table 0.25, 0.75; }
            probability ( B ) { table 0.5, 0.3, 2e-1; }
            probability ( C | A, B ) { /* first parent fastest */
              (a0, <5) 0.1, 0.9; (a1, <5) 0.4, 0.6;
              default 0.2, 0.8; (a1, 5-12) 0.55, 0.45;
              (a0, 12+/x) 0.3, 0.7; (a1, 12+/x) 1, 0;
            }
            """;
    private static final String JAVABAYES = """
            network "n" { }
            probability ( "C" "A" "B" ) { table .1 .2 .3 .4 .55 1 .9 .8 .7 .6 .45 0 ; }
            stray words
            variable "A" { type discrete[2] { "a0" "a1" }; }
            variable "B" { type discrete[3] { "<5" "5-12" "12+/x" }; }
            variable "C" { type discrete[2] { "yes" "no" }; }
            probability ( "A" ) { table 0.25 0.75 ; }
            probability ( "B" ) { table 0.5 0.3 0.2 ; }
            """;
    private static final String XMLBIF = """
            <?xml version="1.0"?>
            <!DOCTYPE BIF [ <!ELEMENT BIF ( NETWORK )*> ]>
            <BIF VERSION="0.3"><NETWORK><NAME>n</NAME>
            <VARIABLE TYPE="nature"><NAME>A</NAME><OUTCOME>a0</OUTCOME><OUTCOME>a1</OUTCOME></VARIABLE>
            <variable><name>B</name><outcome>&lt;5</outcome><outcome>5-12</outcome>\
            <outcome><![CDATA[12+/x]]></outcome></variable>
            <VARIABLE><NAME> C </NAME><OUTCOME>yes</OUTCOME><OUTCOME>no</OUTCOME><PROPERTY>x</PROPERTY></VARIABLE>
            <DEFINITION><FOR>A</FOR><TABLE>0.25 0.75</TABLE></DEFINITION>
            <DEFINITION><FOR>B</FOR><TABLE>0.5 0.3 <!-- rest --> 0.2</TABLE></DEFINITION>
            <DEFINITION><FOR>C</FOR><GIVEN>A</GIVEN><GIVEN>B</GIVEN>
            <TABLE>.1 .9 .2 .8 .3 .7 .4 .6 .55 .45 1 0</TABLE></DEFINITION>
            </NETWORK></BIF>
            """;
    private static final String HUGIN = """
            net { node_size = (80 40); }
            node A { label = "100% \\"A\\""; states = ("a0" "a1"); position = (1 2); }
            discrete node B { states = ("<5" "5-12" "12+/x"); }
            node C { states = ("yes" "no"); }
            potential (A) { data = (0.25 0.75); experience = 12; }
            potential (B |) { data = (0.5 0.3 0.2); }
            potential (C | A B) {
              data = (((0.1 0.9) % A=a0 B=<5
                (0.2 0.8)(0.3 0.7))((0.4 0.6)(0.55 0.45)(1 0)));
              experience = ((1 2 3)(4 5 6));
            }
            """;
    private static final String XDSL = """
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <smile version="1.0" id="n"><nodes>
            <cpt id="A"><state id="a0"/><state id="a1"/><probabilities>0.25 0.75</probabilities></cpt>
            <cpt id="B"><state id="&lt;5"/><state id="5-12"/><state id="12+/x"/>\
            <probabilities>0.5 0.3 0.2</probabilities></cpt>
            <cpt id="C"><state id="yes"/><state id="no"/><parents>A B</parents>
            <probabilities>.1 .9 .2 .8 .3 .7 .4 .6 .55 .45 1 0</probabilities></cpt>
            </nodes><extensions><genie><node id="A"><name>Another name</name></node></genie></extensions></smile>
            """;
    private static final String JSON = """
            {"variables": [
              {"name": "A", "states": ["a0", "a1"], "table": [0.25, 0.75]},
              {"name": "B", "states": ["<5", "5-12", "12+/x"], "table": [[0.5, 0.3, 0.2]]},
              {"name": "C", "states": ["yes", "no"], "parents": ["A", "B"],
               "table": [[[0.1, 0.9], [0.2, 0.8], [0.3, 0.7]], [[0.4, 0.6], [0.55, 0.45], [1, 0]]]}],
             "evidence": {"C": "yes", "A": {"a0": 0.5, "a1": 2}, "B": ["<5", "5-12"]}}
            """;

    static final String UAI = """
            c the tables are not in the order of the variables
            BAYES
            3
            2 3 2
            3
            3 0 1 2
            1 0
            1 1
            12 .1 .9 .2 .8 .3 .7 .4 .6 .55 .45 1 0 # C
            2 0.25 0.75
            3 0.5 0.3 0.2
            """;

    /** Two causes, of which the second has its states reordered, and a node that is a function of both. */
    static final String GATES = """
            <smile><nodes>
            <cpt id="A"><state id="on"/><state id="off"/><probabilities>0.5 0.5</probabilities></cpt>
            <cpt id="B"><state id="none"/><state id="much"/><state id="some"/>\
            <probabilities>.2 .3 .5</probabilities></cpt>
            <noisymax id="N"><state id="severe"/><state id="mild"/><state id="absent"/><parents>A B</parents>
            <strengths>0 1 1 2 0</strengths>
            <parameters>.5 .3 .2  0 0 1  .6 .3 .1  .1 .5 .4  0 0 1  .01 .04 .95</parameters></noisymax>
            <deterministic id="D"><state id="t"/><state id="f"/><parents>A B</parents>
            <resultingstates>f t t f f t</resultingstates></deterministic>
            </nodes></smile>
            """;

    private Dialects() {}

    /** The texts that have names, by file name. */
    static Map<String, String> named() {
        String old = XMLBIF.replace("0.3\"", "0.2\"")
                .replace("DEFINITION", "PROBABILITY")
                .replaceAll("(?i)outcome", "VALUE")
                .replace(".1 .9 .2 .8 .3 .7 .4 .6 .55 .45 1 0", ".1 .2 .3 .4 .55 1 .9 .8 .7 .6 .45 0");
        return new TreeMap<>(Map.of(
                "rows.bif",
                ROWS,
                "javabayes.bif",
                JAVABAYES,
                "new.xmlbif",
                XMLBIF,
                "old.xml",
                old,
                "hugin.net",
                HUGIN,
                "genie.xdsl",
                XDSL,
                "own.json",
                JSON));
    }
}
