package interdict.cli;

import interdict.campaign.Build;
import java.io.IOException;
import picocli.CommandLine.IVersionProvider;

/** The answer to --version. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException {
    Build build = Build.current();
    return new String[] {"interdict " + build.version() + " (commit " + build.commit() + ")"};
  }
}
