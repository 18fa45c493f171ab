package burnlab.web.view;

/** An error page. */
public record ProblemView(String title, String detail) {}
