package burnlab.web;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.awaitEnd;
import static burnlab.ExperimentScripts.complete;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.runs;
import static burnlab.ExperimentScripts.start;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Commands;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.Needs;
import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.store.Database;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.web.http.WebSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultTablesTest {
  private static Instance instance;
  private static Client client;

  @BeforeAll
  static void serve(@TempDir Path data) {
    instance = new Instance(data);
    client = instance.client();
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void pageCsvAndLatexAgreeAndCallOnlyACheckedBoundProved(@TempDir Path data) {
    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      try (WebApp web = WebApp.start(lab, new WebSettings("127.0.0.1", 0, false, null))) {
        Client own = new Client(web.port());
        String checked = own.addGraph("checked.mtx", EdgeLists.path(9));
        String unchecked = own.addGraph("unchecked.gr.xz", EdgeLists.path(8));
        String id =
            start(
                own,
                request(
                    "two",
                    List.of(checked, unchecked),
                    1,
                    List.of(algorithm("best"), algorithm("thresholds"))));
        Workers workers =
            lab.startWorkers(
                1,
                job ->
                    outcome(
                        job.run().spec().algorithm().equals("best"),
                        job.run().spec().graphId().equals(checked)));
        try (workers) {
          awaitEnd(own, id);
        }
        String path = "/experiments/" + id;
        Document page = own.page(path);
        assertThat(page.select("#graphs tr").eachText())
            .containsExactly(
                "Graph n m b best thresholds z=4", "checked 9 8 3 3 5†", "unchecked 8 7 2–3 3 5†");
        assertThat(page.select("#graphs strong").eachText()).containsExactly("3", "3");
        assertThat(page.select("#overall tbody tr").eachText())
            .containsExactly(
                "best 1.250 1.500 – – 1 of 2 2 of 2 0.5000 0",
                "thresholds z=4 2.083 2.500 2.250 if finished 0 of 2 0 of 2 0.5000 2");
        assertThat(own.get(path + "/table.csv").text().lines())
            .containsExactly(
                "graph,graphName,vertices,edges,lowerBound,upperBound,proved,best,thresholds (z=4),outOfTime",
                checked + ",checked,9,8,3,3,true,3,5,thresholds (z=4)",
                unchecked + ",unchecked,8,7,2,3,false,3,5,thresholds (z=4)");
        assertThat(own.get(path + "/table.tex").text())
            .contains(
                "z=4",
                "checked & 9 & 8 & 3 & \\textbf{3} & 5\\rlap{\\textsuperscript{$\\dagger$}}",
                "unchecked & 8 & 7 & 2--3 & ");
        assertThat(page.select("#by-graph .group").eachText())
            .containsExactly("checked n = 9, m = 8, b = 3", "unchecked n = 8, m = 7, 2 ≤ b ≤ 3");
        assertThat(runs(own, id))
            .map(run -> run.get("proofChecked"))
            .containsExactly("true", "true", "false", "true");
        own.get(path + "/table.csv?rows=seeds").expect(400);
      }
    }
  }

  private static RunOutcome outcome(boolean exact, boolean checked) {
    StoredRun.Summary summary =
        exact
            ? new StoredRun.Summary(
                3,
                3,
                null,
                "finished",
                0.5,
                "1",
                checked ? ProofStatus.CHECKED : ProofStatus.UNDECIDED)
            : new StoredRun.Summary(5, 2, null, "time-limit", 0.5, "1", ProofStatus.CHECKED);
    return new RunOutcome(Status.DONE, summary, null, null, null);
  }

  @Test
  void thePlotsSuitTheDesign() {
    List<String> two =
        List.of(client.addGraph("a", EdgeLists.path(12)), client.addGraph("b", EdgeLists.path(6)));
    List<?> sweep =
        List.of(
            algorithm("thresholds", "z", 2),
            algorithm("thresholds", "z", 8),
            algorithm("two-class"));
    Document once = client.page("/experiments/" + complete(client, request("once", two, 1, sweep)));
    assertThat(once.select(".card:has(svg.plot)").eachAttr("id")).containsExactly("ratio");
    assertThat(
            once.select("#ratio desc")
                .text()
                .replaceFirst(".*? Reference line: ", "")
                .split(" Reference line: "))
        .containsExactly(
            "2.9: two-class, not for these runs.",
            "2.5: thresholds (z=2).",
            "2.125: thresholds (z=8).");
    assertThat(
            client
                .page("/experiments/" + complete(client, request("seeds", two, 3, sweep)))
                .select(".card:has(svg.plot)")
                .eachAttr("id"))
        .containsExactly("ratio", "distribution");

    // A path of n vertices has γ = ⌈n/3⌉.
    String id = complete(client, request("sets", two, 1, List.of(algorithm("reduce-lengths"))));
    Document sets = client.page("/experiments/" + id);
    int size = Integer.parseInt(runs(client, id).get(0).get("dominatingSetSize"));
    assertThat(sets.select(".card:has(svg.plot)").eachAttr("id")).containsExactly("domination");
    assertThat(sets.selectFirst("#graphs tbody tr").text()).isEqualTo("a 12 11 4* " + size);
    assertThat(Double.parseDouble(sets.select("#by-graph td").get(1).text())).isEqualTo(size / 4.0);
  }

  @Test
  void everyTableCompilesAndFitsThePage(@TempDir Path folder) throws IOException {
    Needs.available(Files.isExecutable(Path.of("/usr/bin/pdflatex")), "pdflatex");
    List<String> graphs = new ArrayList<>();
    for (String name :
        List.of(
            "*[1] 50% & $x_1$ #{\\}~^",
            "Erdős–Rényi, ε̄ ≠ Łódź ą 中 🔥", "a_very_long_name_" + "x".repeat(60))) {
      graphs.add(client.addGraph(name, EdgeLists.path(30 + graphs.size())));
    }
    List<Object> many =
        new ArrayList<>(
            List.of(algorithm("best"), algorithm("alpha-approx"), algorithm("reduce-lengths")));
    IntStream.range(1, 13).forEach(g -> many.add(algorithm("two-class", "g", g)));
    StringBuilder document =
        new StringBuilder(
            "\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}\n");
    for (List<Object> algorithms : List.of(many.subList(0, 2), many)) {
      String id = complete(client, request("100% γ \\end{table}", graphs, 2, algorithms));
      for (String rows : List.of("graphs", "algorithms", "details")) {
        document.append(
            client.get("/experiments/" + id + "/table.tex?rows=" + rows).expect(200).text());
      }
    }
    Path source = Files.writeString(folder.resolve("paper.tex"), document + "\\end{document}\n");
    Commands.run(
        List.of(
            "pdflatex",
            "-halt-on-error",
            "-interaction=nonstopmode",
            "-output-directory=" + folder,
            source.toString()));
    assertThat(Files.readString(folder.resolve("paper.log"), ISO_8859_1))
        .contains("Output written")
        .doesNotContain("Overfull", "too large", "Missing character");
    assertThat(document).contains("continued", "longtable}{", "Erd\\H{o}s--R\\'{e}nyi");
  }
}
