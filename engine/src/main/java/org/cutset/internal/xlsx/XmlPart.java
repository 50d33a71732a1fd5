package org.cutset.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutset.internal.xml.Xml;
import org.cutset.spi.threads.Cancellation;

/**
 * A walk over the elements of one XML part. Names are matched without their namespaces, which Strict Open XML changes.
 */
final class XmlPart implements AutoCloseable {
    /** How a workbook writes a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader reader;

    XmlPart(InputStream in) throws XMLStreamException {
        this.in = in;
        // Given bytes, the JDK's parser would print its complaint about a bad one.
        reader = Xml.safeFactory().createXMLStreamReader(text(new BufferedInputStream(in)));
    }

    private static Reader text(BufferedInputStream in) throws XMLStreamException {
        try {
            in.mark(3);
            int first = in.read();
            in.reset();
            in.skipNBytes(first == 0xef ? 3 : 0);
            return new InputStreamReader(in, (first >= 0xfe ? StandardCharsets.UTF_16 : UTF_8).newDecoder());
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    /** Goes to the next element, unless the one of this name ends first. An empty name stands for the whole part. */
    boolean nextIn(String enclosing) throws XMLStreamException {
        while (reader.hasNext()) {
            Cancellation.check();
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("a workbook has no DOCTYPE");
            }
            if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(enclosing)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** An attribute of this element; empty if it has none of that name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text of this element, which holds no others. */
    String text() throws XMLStreamException {
        String text = reader.getElementText();
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    /** The text of this element, joined over its fonts, and without the guides to pronunciation that Japanese adds. */
    String richText() throws XMLStreamException {
        String element = name();
        StringBuilder text = new StringBuilder();
        while (nextIn(element)) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    private void skip() throws XMLStreamException {
        String element = name();
        boolean inside = true;
        while (inside) {
            inside = nextIn(element);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
