package burnlab.store.model;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Sha256 {
  private final MessageDigest digest;

  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public Sha256 add(byte[] bytes) {
    digest.update(bytes);
    return this;
  }

  /** A stream that passes its bytes on to {@code out}, and adds them here. */
  public OutputStream watching(OutputStream out) {
    return new DigestOutputStream(out, digest);
  }

  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
