package entente.series.cells;

import entente.project.Limits;
import entente.project.check.BadInput;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an OpenDocument workbook from its content.xml. */
final class OpenDocument {
    private static final Pattern TIME = Pattern.compile("PT(\\d+)H(\\d+)M(\\d+).*");

    private final XMLStreamReader xml;

    private OpenDocument(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<Cells> sheets(String file, InputStream content) throws XMLStreamException, BadInput {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        var document = new OpenDocument(factory.createXMLStreamReader(content));
        var sheets = new ArrayList<Cells>();
        while (document.xml.hasNext()) {
            if (document.xml.next() == XMLStreamReader.START_ELEMENT
                    && document.xml.getLocalName().equals("table")) {
                sheets.add(document.sheet(
                        new Cells(file, document.attribute("name").orElse(""))));
                Workbooks.checkSize(sheets);
            }
        }
        return sheets;
    }

    /** Empty rows and cells are repeated to the sheet's far end, so they are only counted. */
    private Cells sheet(Cells cells) throws XMLStreamException, BadInput {
        long number = 1;
        while (goesOn("table")) {
            if (xml.isStartElement() && xml.getLocalName().equals("table-row")) {
                int repeats = repeats("number-rows-repeated");
                var row = row(cells.file);
                for (int i = 0; i < repeats && !row.isEmpty(); i++) {
                    Workbooks.startRow(cells, Math.toIntExact(number + i));
                    for (var cell : row.entrySet()) {
                        cells.put(cell.getKey(), cell.getValue());
                    }
                }
                number += repeats;
            }
        }
        return cells;
    }

    private Map<Integer, String> row(String file) throws XMLStreamException, BadInput {
        var row = new TreeMap<Integer, String>();
        int column = 0;
        while (goesOn("table-row")) {
            if (xml.isStartElement() && xml.getLocalName().endsWith("table-cell")) {
                int repeats = repeats("number-columns-repeated");
                String text = cell();
                if (!text.isEmpty() && (long) column + repeats > Limits.STEPS) {
                    throw Cells.tooLarge(file);
                }
                for (int i = 0; i < repeats && !text.isEmpty(); i++) {
                    row.put(column + i, text);
                }
                column = Math.addExact(column, repeats);
            }
        }
        return row;
    }

    private String cell() throws XMLStreamException {
        var value = attribute("value")
                .map(number -> Workbooks.text(Double.parseDouble(number)))
                .or(() -> attribute("date-value"))
                .or(() -> attribute("time-value").map(time -> TIME.matcher(time).replaceFirst("$1:$2:$3")));
        var words = new StringBuilder();
        String name = xml.getLocalName();
        while (goesOn(name)) {
            words.append(
                    xml.isCharacters()
                            ? xml.getText()
                            : xml.isEndElement() && xml.getLocalName().matches("p|s") ? " " : "");
        }
        return value.orElse(Cells.tidy(words.toString()));
    }

    private boolean goesOn(String element) throws XMLStreamException {
        return xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element);
    }

    private int repeats(String name) {
        return Math.max(1, Integer.parseInt(attribute(name).orElse("1")));
    }

    private Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }
}
