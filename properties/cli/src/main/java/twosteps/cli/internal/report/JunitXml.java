package twosteps.cli.internal.report;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;

/** The JUnit format that CI servers read. An inconclusive result is a skipped test. */
public final class JunitXml {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\n\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private JunitXml() {}

    public static String of(String command, List<TestCase> tests) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "twosteps " + command);
            xml.writeAttribute("tests", Integer.toString(tests.size()));
            xml.writeAttribute("failures", count(tests, ExitCode.FAILED));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute("skipped", count(tests, ExitCode.INCONCLUSIVE));
            xml.writeAttribute("time", "0");
            for (TestCase test : tests) {
                xml.writeCharacters("\n  ");
                write(test, xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text + "\n";
    }

    private static void write(TestCase test, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "twosteps." + test.claim());
        xml.writeAttribute("name", legal(test.name()));
        xml.writeAttribute("time", "0");
        xml.writeStartElement(
                test.status() == ExitCode.FAILED
                        ? "failure"
                        : test.status() == ExitCode.INCONCLUSIVE ? "skipped" : "system-out");
        if (test.status() != ExitCode.PASSED) {
            xml.writeAttribute("message", legal(test.message()));
        }
        xml.writeCharacters(legal(test.message() + "\n" + test.command()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static String count(List<TestCase> tests, ExitCode status) {
        return Long.toString(
                tests.stream().filter(test -> test.status() == status).count());
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("?");
    }
}
