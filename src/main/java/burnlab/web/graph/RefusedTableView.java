package burnlab.web.graph;

import burnlab.web.view.Form;

/**
 * An upload that was refused, but is a table whose columns can be picked.
 *
 * @param name as the person typed it
 * @param token by which the lab holds the file
 */
public record RefusedTableView(Form form, String name, String token, ColumnPicker picker) {}
