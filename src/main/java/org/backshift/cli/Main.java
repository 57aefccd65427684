package org.backshift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.backshift.cli.shared.Wording;
import org.backshift.model.Failures;
import org.backshift.operation.Operation;
import org.backshift.operation.catalog.Operations;
import org.backshift.table.Spill;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program: runs one command, and turns every failure into one message and a status. */
public final class Main {
  public static final int SUCCESS = 0;
  static final int DEFECT = 1;
  public static final int REFUSED = 2;

  private final List<Operation> operations;
  private final OutputStream out;
  private final PrintWriter err;
  private final ConsoleMonitor monitor;

  Main(List<Operation> operations, OutputStream out, OutputStream err, boolean errIsTerminal) {
    this.operations = operations;
    this.out = out;
    this.err = writer(err);
    this.monitor = new ConsoleMonitor(this.err, errIsTerminal);
  }

  public static void main(String[] arguments) {
    // System.out would hide a full disk. Only the launcher can tell where standard error leads.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    boolean errIsTerminal = Boolean.getBoolean("backshift.terminal");
    System.exit(new Main(Operations.all(), out, System.err, errIsTerminal).run(arguments));
  }

  int run(String... arguments) {
    try {
      dispatch(arguments);
      monitor.printRemarks();
      return SUCCESS;
    } catch (ParameterException e) {
      return fail(REFUSED, usageMessage(e));

    } catch (OutOfMemoryError e) {
      return fail(
          REFUSED,
          "The data do not fit in memory. Split the file, or allow more, as with JAVA_OPTS=-Xmx8g.");
    } catch (Spill.Failure e) {
      return fail(REFUSED, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return fail(Failures.isRefusal(e) ? REFUSED : DEFECT, Failures.reason(e));
    }
  }

  private void dispatch(String... arguments) {
    CommandLine program = Commands.program(relevantTo(arguments));
    ParseResult parsed = program.parseArgs(arguments);
    ParseResult command = Objects.requireNonNullElse(parsed.subcommand(), parsed);
    if (parsed.isVersionHelpRequested()) {
      program.printVersionHelp(writer(out));
    } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      command.commandSpec().commandLine().usage(writer(out));
    } else if (!parsed.hasSubcommand()) {
      String names = String.join(", ", program.getSubcommands().keySet());
      throw new ParameterException(program, "Give one of the commands " + names);
    } else {
      try {
        Commands.run(command).execute(Operations.families(operations), out, monitor);
      } finally {
        monitor.clearProgress();
      }
    }
  }

  /** Setting up every command's flags would slow each start, so a named command stands alone. */
  private List<Operation> relevantTo(String... arguments) {
    for (Operation operation : operations) {
      if (arguments.length > 0 && operation.command().equals(arguments[0])) {
        return List.of(operation);
      }
    }
    return operations;
  }

  private static String usageMessage(ParameterException mistake) {
    String problem = String.valueOf(mistake.getMessage()).replaceFirst("\\.$", "") + ".";
    if (mistake instanceof UnmatchedArgumentException unknown) {
      String word = unknown.getUnmatched().get(0);
      boolean isCommand = unknown.getCommandLine().getParent() == null;
      String kind = word.startsWith("-") ? "flag" : isCommand ? "command" : "argument";
      List<String> similar = unknown.getSuggestions();
      problem =
          "Unknown "
              + kind
              + " "
              + Wording.quoted(word)
              + "."
              + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
    }
    return problem
        + " See "
        + mistake.getCommandLine().getCommandSpec().qualifiedName()
        + " --help.";
  }

  private int fail(int status, String message) {
    err.println("backshift: " + Wording.oneLine(message));
    return status;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }
}
