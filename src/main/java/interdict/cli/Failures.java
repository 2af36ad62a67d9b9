package interdict.cli;

import interdict.table.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
final class Failures {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  private static final String PREFIX = "interdict: ";

  private Failures() {}

  /** Only a fault of the program itself gets a stack trace. */
  static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof BadInputException) {
      err.println(PREFIX + cause.getMessage());
      return BAD_INPUT;
    }
    if (cause instanceof OutOfMemoryError) {
      err.println(
          PREFIX
              + "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Give Java more, for example with JAVA_TOOL_OPTIONS=-Xmx8g");
    } else if (cause instanceof IOException io) {
      err.println(PREFIX + describe(io));
    } else {
      err.println(PREFIX + "internal error. Please report it with the lines below.");
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  static int usage(ParameterException e, PrintWriter err) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    err.println(PREFIX + usageMessage(e, command));
    if (command.parent() == null && e.getCommandLine().getParseResult().originalArgs().isEmpty()) {
      e.getCommandLine().usage(err);
    } else {
      err.println("See '" + command.qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  private static String usageMessage(ParameterException e, CommandSpec command) {
    // A misspelt option comes first: it is often why a required one is missing.
    List<String> unmatched =
        e instanceof UnmatchedArgumentException u
            ? u.getUnmatched()
            : e.getCommandLine().getUnmatchedArguments();
    if (!unmatched.isEmpty() && unmatched.get(0).startsWith("-")) {
      List<String> options =
          command.options().stream().filter(o -> !o.hidden()).map(OptionSpec::longestName).toList();
      String given = unmatched.get(0).replaceFirst("=.*", "");
      return String.valueOf(BadInputException.unknown("option", given, options).getMessage());
    }
    if (!unmatched.isEmpty() && command.parent() == null) {
      return String.valueOf(
          BadInputException.unknown("command", unmatched.get(0), command.subcommands().keySet())
              .getMessage());
    }
    return String.valueOf(e.getMessage()).replace("is not an int", "is not a whole number");
  }

  /** These exceptions' own messages hold the path alone. */
  private static String describe(IOException e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + ": a file of this name is in the way";
    }
    return String.valueOf(e.getMessage());
  }
}
