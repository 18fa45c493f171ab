package burnlab.store.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import javax.sql.DataSource;
import org.jooq.tools.jdbc.DefaultConnection;
import org.jooq.tools.jdbc.SingleConnectionDataSource;

/** Connections for a library that writes. Each holds the turn until its thread closes it. */
final class TurnTakingSource extends SingleConnectionDataSource {
  private final DataSource pool;
  private final Lock turn;

  TurnTakingSource(DataSource pool, Lock turn) {
    super(null);
    this.pool = pool;
    this.turn = turn;
  }

  @Override
  @SuppressWarnings("LockNotBeforeTry") // Closing the connection unlocks.
  public Connection getConnection() throws SQLException {
    turn.lock();
    try {
      return new Turn(pool.getConnection());
    } catch (SQLException | RuntimeException | Error e) {
      turn.unlock();
      throw e;
    }
  }

  private final class Turn extends DefaultConnection {
    private boolean over;

    Turn(Connection connection) {
      super(connection);
    }

    @Override
    public void close() throws SQLException {
      if (!over) {
        over = true;
        try {
          super.close();
        } finally {
          turn.unlock();
        }
      }
    }
  }
}
