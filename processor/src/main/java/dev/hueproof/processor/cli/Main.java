package dev.hueproof.processor.cli;

import dev.hueproof.model.problem.Tag;
import dev.hueproof.processor.cli.command.ArgumentParsers;
import dev.hueproof.processor.cli.command.AuditCommand;
import dev.hueproof.processor.cli.command.BadInputException;
import dev.hueproof.processor.cli.command.BuildCommand;
import dev.hueproof.processor.cli.command.CheckCommand;
import dev.hueproof.processor.cli.command.ContrastCommand;
import dev.hueproof.processor.cli.command.ConvertCommand;
import dev.hueproof.processor.cli.command.DiffCommand;
import dev.hueproof.processor.cli.command.HexifyCommand;
import dev.hueproof.processor.cli.command.InitCommand;
import dev.hueproof.processor.cli.command.ScaleCommand;
import dev.hueproof.processor.cli.command.SizesCommand;
import dev.hueproof.processor.cli.command.StudioCommand;
import dev.hueproof.processor.cli.command.Subcommand;
import dev.hueproof.processor.cli.terminal.ExitStatus;
import dev.hueproof.processor.cli.terminal.StandardStreams;
import dev.hueproof.processor.cli.terminal.Terminal;
import dev.hueproof.processor.compile.CompilerException;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code java -jar hueproof-processor.jar}. */
@Command(
    name = "hueproof",
    description = "Design tokens that people can read.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      InitCommand.class,
      BuildCommand.class,
      DiffCommand.class,
      ContrastCommand.class,
      ConvertCommand.class,
      ScaleCommand.class,
      AuditCommand.class,
      CheckCommand.class,
      HexifyCommand.class,
      SizesCommand.class,
      StudioCommand.class,
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The command did its work, and any check passed.",
      "1:A check failed. The command's own --help says which.",
      "2:Bad input."
    },
    footerHeading = "%nExample:%n",
    footer = "  hueproof init --brand '#be185d'")
public final class Main {
  private static final String JSON = "--json";
  private static final Set<String> COLORS = Set.of("COLOR", "FG", "BG");

  /** Only declares the option. {@link #run} looks for it first, so parse errors can be JSON too. */
  @Option(
      names = JSON,
      arity = "0",
      scope = ScopeType.INHERIT,
      description = "Answer with one line of JSON, errors too.")
  boolean json;

  private Main() {}

  /** Runs a command, and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), StandardStreams.ofProcess()));
  }

  static int run(List<String> args, StandardStreams screen) {
    Terminal terminal =
        new Terminal(
            screen, args.stream().takeWhile(arg -> !arg.equals("--")).anyMatch(JSON::equals));
    ExitStatus status;
    try {
      status = dispatch(args, terminal);
    } catch (ParameterException e) {
      status = terminal.refuse(explain(e));
    } catch (BadInputException | BadFileException | CompilerException e) {
      status = terminal.refuse(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      status = terminal.refuse("Java ran out of memory. Give it more, as in java -Xmx2g -jar.");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // A stack trace tells the user nothing, and the JVM's exit code 1 would blame the contrast.
      status =
          terminal.refuse(
              Tag.INTERNAL.mark(
                  "Hueproof failed with "
                      + e
                      + ". This is a bug; please report it with the input."));
    }
    if (screen.out().checkError()) {
      screen.err().println("error: the output could not be written in full.");
      return ExitStatus.BAD_INPUT.exitCode;
    }
    return status.exitCode;
  }

  static CommandLine parser() {
    CommandLine parser = new CommandLine(new Main()).setExpandAtFiles(false);
    ArgumentParsers.register(parser);
    return parser;
  }

  private static ExitStatus dispatch(List<String> args, Terminal terminal) {
    CommandLine parser = parser();
    terminal.serveHelp(parser);
    ParseResult parsed = parser.parseArgs(args.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.PASSES;
    }
    if (!parsed.hasSubcommand()) {
      terminal.usage(parser);
      throw new BadInputException(
          "name a command: " + String.join(", ", parser.getSubcommands().keySet()) + ".");
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
  }

  private static String explain(ParameterException e) {
    String message = describe(e);
    message += message.matches("(?s).*[.?]") ? "" : ".";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += " Did you mean " + unmatched.getSuggestions().get(0) + "?";
    } else if (e instanceof MissingParameterException missing
        && missing.getMissing().stream().anyMatch(each -> COLORS.contains(each.paramLabel()))) {
      message += " Put a colour in quotes, or the shell takes its # for a comment.";
    }
    return message + "\nSee " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
  }

  /** Picocli's own words, except where they would count the arguments from 0. */
  private static String describe(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return (unmatched.isUnknownOption() ? "Unknown option: " : "Unexpected argument: ")
          + Quotes.quote(unmatched.getUnmatched().get(0));
    }
    ArgSpec argument = e.getArgSpec();
    if (argument != null && argument.isPositional() && e.getCause() != null) {
      return "Invalid value for " + argument.paramLabel() + ": " + e.getCause().getMessage();
    }
    return String.valueOf(e.getMessage());
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"hueproof " + Objects.toString(version, "(not packaged)")};
    }
  }
}
