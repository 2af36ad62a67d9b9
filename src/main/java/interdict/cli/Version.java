package interdict.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The version and commit that the build recorded. A build outside git has no commit. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("/interdict/build.properties")) {
      if (in != null) {
        build.load(in);
      }
    }
    // Maven puts this file into every jar, with or without git.
    try (InputStream in =
        Version.class.getResourceAsStream("/META-INF/maven/interdict/interdict/pom.properties")) {
      if (in != null) {
        build.load(in);
      }
    }
    String version =
        build.getProperty("git.build.version", build.getProperty("version", "unknown"));
    String commit = build.getProperty("git.commit.id");
    return new String[] {"interdict " + version + (commit == null ? "" : " (" + commit + ")")};
  }
}
