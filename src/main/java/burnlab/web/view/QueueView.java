package burnlab.web.view;

import java.util.List;

/** What is running, and the first of the {@code queued} runs that wait. */
public record QueueView(List<RunRow> running, List<RunRow> waiting, int queued) {}
