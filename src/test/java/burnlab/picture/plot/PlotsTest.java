package burnlab.picture.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlotsTest {
  private static final double[] STEPS = {1, 2, 3, 4};

  @Test
  void namesStayTextInWellFormedSvgWithoutStyles() throws Exception {
    String name = "<script>a & b</script> \"%s\" \0" + "🔥".repeat(80);
    for (String svg :
        List.of(
            new LinePlot(name, name, name).line(name, STEPS, STEPS).mark(name, 1, 1).svg(),
            new BarPlot(name, name, name).values(1, 2).svg(),
            new BoxPlot(name, name).row(name, STEPS, 3, name).svg(),
            new DistributionPlot(name, name).row(name, Map.of(3, 1)).svg(),
            new DotPlot(name, name).dot(name, name, 1.5).reference(3, name).svg())) {
      Document plot = parse(svg);
      assertThat(plot.select("script, style, [style]")).isEmpty();
      assertThat(plot.selectFirst("svg[role=img] > title").text()).startsWith("<script>a & b");
      assertThat(plot.select("text").eachText())
          .allMatch(text -> TextMetrics.width(text) <= Svg.WIDTH);
    }
  }

  @Test
  void emptyAndFlatDataStillGiveAxes() throws Exception {
    for (String svg :
        List.of(
            new LinePlot("t", "x", "y").svg(),
            new LinePlot("t", "x", "y").steps("s", new double[] {5}, new double[] {0}).svg(),
            new BarPlot("t", "x", "y").svg(),
            new BoxPlot("t", "x").row("r", new double[] {Double.NaN}).svg(),
            new DistributionPlot("t", "x").row("r", Map.of()).svg(),
            new DotPlot("t", "x").dot("r", "s", Double.NaN).svg())) {
      assertThat(parse(svg).select("text").eachText()).contains("x", "1");
    }
  }

  @Test
  void wholeDataGetWholeTicks() throws Exception {
    Document plot =
        parse(new LinePlot("t", "x", "y").line("", STEPS, new double[] {0, 1, 1, 2}).svg());
    assertThat(plot.select("text.plot-muted").eachText())
        .containsExactly("0", "1", "2", "1", "2", "3", "4");
    assertThat(Axis.vertical(0, 0.27, false, 100, 0).ticks().stream().map(TextMetrics::of))
        .containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
  }

  @Test
  void aMissingPointBreaksTheLine() throws Exception {
    double[] ys = {1, 2, Double.NaN, 4};
    Document plot = parse(new LinePlot("t", "x", "y").line("", STEPS, ys).svg());
    assertThat(curve(plot).replaceAll("[^A-Z]", "")).isEqualTo("MLM");
    assertThat(plot.select("g > title").eachText()).containsExactly("1 at 1", "2 at 2", "4 at 4");
  }

  @Test
  void thinningKeepsASpike() throws Exception {
    double[] xs = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] ys = Arrays.stream(xs).map(x -> x == 54_321 ? 5 : 0).toArray();
    String line = new LinePlot("t", "x", "y").steps("", xs, ys).svg();
    String bars = new BarPlot("t", "x", "y").values(ys).svg();
    assertThat(List.of(line, bars))
        .allSatisfy(svg -> assertThat(svg).hasSizeLessThan(20_000).contains("V32H"));
    assertThat(parse(bars).text()).contains("tallest of every 250");
  }

  @Test
  void histogramBarsAreProportionalAndDescribed() throws Exception {
    Document plot = parse(new DistributionPlot("t", "Length").row("r", Map.of(7, 8, 9, 2)).svg());
    assertThat(plot.select("path.plot-series-0").eachAttr("d"))
        .map(d -> d.replaceAll(".*v|H.*", ""))
        .containsExactly("32", "8");
    assertThat(plot.select("desc").text()).contains("7 came out 8 times, 9 came out 2 times");
  }

  @Test
  void equalDotsAndCloseReferencesDoNotCollide() throws Exception {
    Document plot =
        parse(
            new DotPlot("t", "x")
                .dot("r", "a", 1)
                .dot("r", "b", 1)
                .reference(2.25, "2.25")
                .reference(2.314, "2.314")
                .svg());
    Element lower = plot.selectFirst("text:matches(^2.25$)");
    Element higher = plot.selectFirst("text:matches(^2.314$)");
    assertThat(Double.parseDouble(lower.attr("y")) - Double.parseDouble(higher.attr("y")))
        .isGreaterThanOrEqualTo(TextMetrics.LINE);
    assertThat(plot.select("g:has(title:matches(^[ab] 1$)) > path").eachAttr("d"))
        .map(d -> d.split("m", 2)[0])
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void twelveSeriesDifferWithoutColour() {
    assertThat(
            IntStream.range(0, 12)
                .mapToObj(SeriesStyle::of)
                .map(style -> style.dashes() + style.marker()))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachOfAHundredSeriesHasItsOwnColour() {
    assertThat(IntStream.range(0, 100).mapToObj(i -> SeriesStyle.of(i).colour().hex()))
        .doesNotHaveDuplicates()
        .allMatch(hex -> hex.matches("#[0-9a-f]{6}"));
  }

  @Test
  void aBoxSpansTheQuartiles() throws Exception {
    Document plot = parse(new BoxPlot("t", "x").row("r", new double[] {9, 2, 1, 4, 3}).svg());
    assertThat(plot.select("desc").text()).contains("r: mean 3.8, from 1 to 9.");
    Axis x =
        Axis.around(
            Arrays.stream(new double[] {1, 9}).summaryStatistics(),
            new RowNames(List.of("r")).right(),
            Svg.WIDTH - 12);
    assertThat(plot.select("path.plot-stroke.plot-series-0").eachAttr("d"))
        .contains(Svg.box(x.at(2), 10, x.at(4) - x.at(2), 14));
  }

  private static String curve(Document plot) {
    return plot.selectFirst("path.plot-stroke.plot-series-0").attr("d");
  }

  /** Jsoup forgives malformed XML, so the JDK's parser reads it first. */
  private static Document parse(String svg) throws Exception {
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
    return Jsoup.parse(svg, Parser.xmlParser());
  }
}
