package burnlab.store.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import javax.sql.DataSource;
import org.jooq.tools.jdbc.DefaultConnection;
import org.jooq.tools.jdbc.SingleConnectionDataSource;

/** Connections for a library that writes. Each holds the write lock until its thread closes it. */
final class SingleWriterSource extends SingleConnectionDataSource {
  private final DataSource pool;
  private final Lock writeLock;

  SingleWriterSource(DataSource pool, Lock writeLock) {
    super(null);
    this.pool = pool;
    this.writeLock = writeLock;
  }

  @Override
  @SuppressWarnings("LockNotBeforeTry") // Closing the connection unlocks.
  public Connection getConnection() throws SQLException {
    writeLock.lock();
    try {
      return new LockingConnection(pool.getConnection());
    } catch (SQLException | RuntimeException | Error e) {
      writeLock.unlock();
      throw e;
    }
  }

  private final class LockingConnection extends DefaultConnection {
    private boolean closed;

    LockingConnection(Connection connection) {
      super(connection);
    }

    @Override
    public void close() throws SQLException {
      if (!closed) {
        closed = true;
        try {
          super.close();
        } finally {
          writeLock.unlock();
        }
      }
    }
  }
}
