package burnlab.store;

import java.sql.SQLException;
import org.jooq.ExecuteContext;
import org.jooq.ExecuteListener;
import org.jooq.tools.jdbc.DefaultPreparedStatement;
import org.jspecify.annotations.Nullable;

/** PostgreSQL fails on U+0000 in any text, even in an id that is only looked up. */
final class NulFilter implements ExecuteListener {
  private static final long serialVersionUID = 1;

  @Override
  public void prepareEnd(ExecuteContext query) {
    query.statement(
        new DefaultPreparedStatement(query.statement()) {
          @Override
          public void setString(int index, @Nullable String text) throws SQLException {
            super.setString(index, text == null ? null : text.replace('\0', '\uFFFD'));
          }
        });
  }
}
