package org.inexp.report.image;

import java.awt.Dimension;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.inexp.report.chart.Chart;
import org.inexp.report.chart.ChartStyle;
import org.inexp.report.chart.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws a figure as SVG, with its words as text. */
public final class Svg {
  /** These are about as wide as the font that the figure is laid out in. */
  private static final String FONTS =
      "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans Condensed', sans-serif";

  private Svg() {}

  /** Returns an {@code svg} element. Those on one page each need their own prefix for ids. */
  public static String of(Figure figure, ChartStyle style, int width, int height, String idPrefix) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D graphics = new SVGGraphics2D(context(document, idPrefix), false);
      graphics.setSVGCanvasSize(new Dimension(width, height));
      Chart.draw(figure, style.withFont(Typeface.of(figure)), graphics, width, height);
      Element root = graphics.getRoot();
      NodeList elements = root.getElementsByTagName("*");
      for (int i = 0; elements.item(i) != null; i++) {
        ((Element) elements.item(i)).removeAttribute("font-family");
      }
      // Batik gives its first, empty element the same id in every drawing.
      root.removeChild(root.getFirstChild());
      root.setAttribute("font-family", FONTS);
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", figure.title());
      StringWriter text = new StringWriter();
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      writer.transform(new DOMSource(root), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("The JDK's own XML support failed.", e);
    }
  }

  private static SVGGeneratorContext context(Document document, String idPrefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return idPrefix + super.generateID(prefix);
          }
        });
    return context;
  }
}
