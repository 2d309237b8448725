package org.geobeta.data.internal.file;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element. Names are local and in lower case, because prefixes and spelling vary between writers. */
public final class Element {
    private static final int MAX_DEPTH = 100;

    private final String name;
    private final int line;
    private final Map<String, String> attributes = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Element> children = new ArrayList<>();

    private Element(XMLStreamReader reader) {
        name = reader.getLocalName().toLowerCase(Locale.ROOT);
        line = reader.getLocation().getLineNumber();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(
                    reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT),
                    reader.getAttributeValue(i).strip());
        }
    }

    /** The root of a file. Document types are not read, so no entity is expanded and nothing is fetched. */
    public static Element parse(Source source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String whole = source.text().text();
        if (Pattern.compile("(?i)<!DOCTYPE\\s+html|<html[\\s>]")
                .matcher(whole)
                .region(0, Math.min(500, whole.length()))
                .find()) {
            throw source.refusal(0, "this is a web page, not a data file. The download may have failed.");
        }
        if (whole.contains("<!DOCTYPE")) {
            throw source.refusal(
                    0,
                    "this XML has a DOCTYPE, which could pull in other files as entities. geobeta reads none: take the DOCTYPE out.");
        }
        try {
            // A declaration must come first; without it, blank lines may lead and still count.
            return read(
                    factory.createXMLStreamReader(
                            new StringReader(whole.replaceFirst("\\A(\\s*+)<\\?xml\\s[^>]*>", "$1"))),
                    source);
        } catch (XMLStreamException e) {
            throw source.refusal(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "this is not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static Element read(XMLStreamReader reader, Source source) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>();
        Element closed = null;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = new Element(reader);
                if (open.size() == MAX_DEPTH) {
                    throw source.refusal(element.line, "elements are nested more than " + MAX_DEPTH + " deep.");
                }
                if (!open.isEmpty()) {
                    open.element().children.add(element);
                }
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                closed = open.pop();
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && !open.isEmpty()) {
                open.element().text.append(reader.getText());
            }
        }
        return Objects.requireNonNull(closed);
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    public Optional<String> attribute(String attribute) {
        return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isEmpty());
    }

    public String text() {
        return text.toString().strip();
    }

    /** The elements of this name at any depth, this one included, in the file's order. */
    public Stream<Element> all(String wanted) {
        return name.equals(wanted) ? Stream.of(this) : children.stream().flatMap(child -> child.all(wanted));
    }

    public Optional<Element> first(String wanted) {
        return all(wanted).findFirst();
    }
}
