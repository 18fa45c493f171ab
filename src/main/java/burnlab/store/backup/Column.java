package burnlab.store.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A column, and how its values are written as JSON and read back. */
record Column(String name, Class<?> type, boolean identity) {
  /** From a row of {@link java.sql.DatabaseMetaData#getColumns}. */
  static Column describedBy(ResultSet column) throws SQLException {
    String name = column.getString("COLUMN_NAME");
    String typeName = column.getString("TYPE_NAME").toLowerCase(Locale.ROOT);
    int sqlType = column.getInt("DATA_TYPE");
    Class<?> type =
        typeName.equals("uuid")
            ? UUID.class
            : switch (typeName.equals("timestamptz") ? Types.TIMESTAMP_WITH_TIMEZONE : sqlType) {
              case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB -> String.class;
              case Types.BIT, Types.BOOLEAN -> Boolean.class;
              case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Long.class;
              case Types.REAL, Types.FLOAT, Types.DOUBLE -> Double.class;
              case Types.NUMERIC, Types.DECIMAL -> BigDecimal.class;
              case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> byte[].class;
              case Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.class;
              case Types.TIMESTAMP -> LocalDateTime.class;
              case Types.DATE -> LocalDate.class;
              default ->
                  throw new SQLException(
                      "A backup cannot hold the column " + name + " of type " + typeName + ".");
            };
    return new Column(name, type, "YES".equals(column.getString("IS_AUTOINCREMENT")));
  }

  void write(ResultSet row, int index, JsonGenerator json) throws SQLException, IOException {
    if (row.getObject(index) == null) {
      json.writeNull();
    } else if (type == Long.class) {
      json.writeNumber(row.getLong(index));
    } else if (type == Double.class) {
      json.writeNumber(row.getDouble(index));
    } else if (type == Boolean.class) {
      json.writeBoolean(row.getBoolean(index));
    } else if (type == byte[].class) {
      json.writeBinary(row.getBytes(index));
    } else if (type == OffsetDateTime.class) {
      json.writeString(row.getObject(index, OffsetDateTime.class).toInstant().toString());
    } else if (type == String.class) {
      json.writeString(row.getString(index));
    } else {
      json.writeString(row.getObject(index, type).toString());
    }
  }

  /** The parser's next value. */
  @Nullable Object read(JsonParser json) throws IOException {
    JsonToken token = json.nextToken();
    if (token == null || !token.isScalarValue()) {
      throw new IOException("a row has no value for " + name);
    }
    return token == JsonToken.VALUE_NULL ? null : value(json);
  }

  private Object value(JsonParser json) throws IOException {
    if (type == Long.class) {
      return json.getLongValue();
    } else if (type == Boolean.class) {
      return json.getBooleanValue();
    } else if (type == byte[].class) {
      return json.getBinaryValue();
    }
    String text = json.getText();
    if (type == Double.class) {
      return Double.valueOf(text);
    } else if (type == BigDecimal.class) {
      return new BigDecimal(text);
    } else if (type == OffsetDateTime.class) {
      return OffsetDateTime.parse(text).withOffsetSameInstant(ZoneOffset.UTC);
    } else if (type == LocalDateTime.class) {
      return LocalDateTime.parse(text);
    } else if (type == LocalDate.class) {
      return LocalDate.parse(text);
    } else if (type == UUID.class) {
      return UUID.fromString(text);
    }
    // H2 holds the character U+0000, which would keep a lab from ever moving to PostgreSQL.
    return text.replace('\0', '\uFFFD');
  }
}
