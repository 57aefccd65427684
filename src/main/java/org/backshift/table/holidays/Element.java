package org.backshift.table.holidays;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of one of Jollyday's XML files.
 *
 * @param values its attributes and the texts of its children, by their names in lower case
 */
record Element(String tag, Map<String, String> values, List<Element> children) {
  /** Uses the JDK's own parser, so that nothing is looked up and nothing else is opened. */
  static Element read(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    xml.nextTag();
    return read(xml, new StringBuilder());
  }

  private static Element read(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
    String tag = xml.getLocalName();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      values.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
    }
    List<Element> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        StringBuilder inner = new StringBuilder();
        Element child = read(xml, inner);
        children.add(child);
        values.putIfAbsent(child.tag.toLowerCase(Locale.ROOT), inner.toString().strip());
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Element(tag, Map.copyOf(values), List.copyOf(children));
  }

  /** Empty if there is none. */
  String value(String name) {
    return values.getOrDefault(name, "");
  }

  List<Element> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  Element only(String childTag) {
    return all(childTag).get(0);
  }
}
