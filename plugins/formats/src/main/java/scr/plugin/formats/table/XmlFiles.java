package scr.plugin.formats.table;

import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import scr.api.data.DataFile;
import scr.api.data.InputException;

/** Streams the elements of an XML file, which may name no other file and define no entity. */
public final class XmlFiles {
    private XmlFiles() {}

    /** Hears of the start or the end of an element. */
    @FunctionalInterface
    public interface Listener {
        /** Takes the reader at that tag. At a start it may read the element's text, and then hears of no end. */
        void at(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Reads a file. A fault in its syntax, or in a number that a listener parses, is an {@link InputException}. */
    public static void read(InputStream in, DataFile file, Listener start, Listener end) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int line = 0;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                xml.next();
                line = Math.max(0, xml.getLocation().getLineNumber());
                if (xml.isStartElement()) {
                    start.at(xml);
                } else if (xml.isEndElement()) {
                    end.at(xml);
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw InputException.at(
                    file.at(line), "This is not valid XML, or it lacks a number here.", "Export the layer again.");
        }
    }

    /** Returns an attribute of the element that starts here; empty if it has none. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
