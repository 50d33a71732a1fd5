package org.cutset.internal.xml;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutset.InvalidInputException;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Source;
import org.cutset.spi.text.Tokens;
import org.cutset.spi.threads.Cancellation;

/** An XML element that knows its line. Names are in lower case. No DTD is read, and no external entity is loaded. */
public final class Xml {
    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private final String source;
    private final int line;
    private final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private Xml(String source, XMLStreamReader reader, int skippedLines) {
        Cancellation.check();
        this.source = source;
        line = skippedLines + reader.getLocation().getLineNumber();
        name = reader.getLocalName().toLowerCase(Locale.ROOT);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT), reader.getAttributeValue(i));
        }
    }

    /** The root element of a file. */
    public static Xml parse(Source source) {
        String whole = decode(source);
        String text = whole.stripLeading();
        int skippedLines = (int) whole.chars()
                .limit(whole.length() - text.length())
                .filter(c -> c == '\n')
                .count();
        try {
            return read(
                    source.name(),
                    safeFactory().createXMLStreamReader(new StringReader(withoutDoctype(text))),
                    skippedLines);
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? ""
                    : ", line " + (skippedLines + Math.max(1, e.getLocation().getLineNumber()));
            throw new InvalidInputException(
                    source.name() + place + ": not valid XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        }
    }

    /** A parser that reads no DTD, and loads no external entity. */
    public static XMLInputFactory safeFactory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Later JDKs count each escaped character as an entity, and refuse large workbooks. None can be declared here.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        // Their limit on depth would come before Cutset's own, and with another exit status.
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        return factory;
    }

    /** Blanks the DOCTYPE, keeping its lines. The JDK's own skipping fails on a damaged one with unchecked errors. */
    private static String withoutDoctype(String text) {
        int start = text.indexOf("<!DOCTYPE");
        if (start < 0) {
            return text;
        }
        int subset = text.indexOf('[', start);
        int end = text.indexOf('>', start);
        if (subset >= 0 && subset < end) {
            Matcher closing = Pattern.compile("]\\s*>").matcher(text);
            end = closing.find(subset) ? closing.end() - 1 : -1;
        }
        end = end < 0 ? text.length() : end + 1;
        return text.substring(0, start) + text.substring(start, end).replaceAll("[^\r\n]+", " ") + text.substring(end);
    }

    private static String decode(Source source) {
        byte[] bytes = source.file().bytes();
        Matcher declared =
                ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (!declared.lookingAt() || declared.group(1).matches("(?i)(utf|ucs|us-ascii|ascii).*")) {
            return source.text();
        }
        try {
            return new String(bytes, Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    source.name() + ", line 1: the encoding '" + declared.group(1) + "' is not known", e);
        }
    }

    private static Xml read(String source, XMLStreamReader reader, int skippedLines) throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>();
        List<Xml> roots = new ArrayList<>();
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = new Xml(source, reader, skippedLines);
                if (open.size() >= Limits.NESTING) {
                    throw Limits.tooDeep(source + ", line " + element.line);
                }
                (open.isEmpty() ? roots : open.element().children).add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("the entity '" + reader.getLocalName() + "' is not expanded");
            } else if (reader.isCharacters() && !open.isEmpty()) {
                open.element().text.append(reader.getText());
            }
        }
        return roots.get(0);
    }

    public String name() {
        return name;
    }

    public Optional<String> findAttribute(String attribute) {
        return Optional.ofNullable(attributes.get(attribute));
    }

    public String attribute(String attribute) {
        return findAttribute(attribute).orElseThrow(() -> fault("<" + name + "> has no attribute '" + attribute + "'"));
    }

    public List<Xml> children() {
        return children;
    }

    /** The children with any of these names, in order. */
    public List<Xml> all(String... names) {
        List<String> wanted = List.of(names);
        return children.stream().filter(child -> wanted.contains(child.name)).toList();
    }

    /** The only child of this name. */
    public Xml one(String child) {
        List<Xml> found = all(child);
        if (found.size() != 1) {
            throw fault("<" + name + "> needs one <" + child + ">, but has " + found.size());
        }
        return found.get(0);
    }

    /** The text, without the blanks round it. */
    public String text() {
        return text.toString().strip();
    }

    /** The text, split at blanks. */
    public List<String> words() {
        return text().isEmpty() ? List.of() : List.of(text().split("\\s+", -1));
    }

    public double[] numbers() {
        Tokens tokens = new Tokens(source, text.toString(), new Tokens.Syntax("", List.of(), false, false));
        DoubleStream.Builder numbers = DoubleStream.builder();
        tokens.startAt(line);
        while (!tokens.atEnd()) {
            numbers.add(tokens.number());
        }
        return numbers.build().toArray();
    }

    public InvalidInputException fault(String cause) {
        return new InvalidInputException(source + ", line " + line + ": " + cause);
    }

    /** Runs something that knows nothing of files, and gives its complaint this place. */
    public <T> T blame(Supplier<T> action) {
        return Faults.at(() -> source + ", line " + line, source, action);
    }
}
