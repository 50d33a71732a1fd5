package org.cutset.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.cutset.CutsetException;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.cli.commands.CompareCommand;
import org.cutset.cli.commands.ConvertCommand;
import org.cutset.cli.commands.EvaluateCommand;
import org.cutset.cli.commands.ExplainCommand;
import org.cutset.cli.commands.FitCommand;
import org.cutset.cli.commands.IbdCommand;
import org.cutset.cli.commands.ImputeCommand;
import org.cutset.cli.commands.InferCommand;
import org.cutset.cli.commands.InspectCommand;
import org.cutset.cli.commands.MimCommand;
import org.cutset.cli.commands.SampleCommand;
import org.cutset.cli.commands.ServeCommand;
import org.cutset.cli.commands.SimulateCommand;
import org.cutset.cli.commands.SuggestCommand;
import org.cutset.cli.commands.WeighCommand;
import org.cutset.cli.options.CommandContext;
import org.cutset.cli.terminal.Interrupt;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.page.Page;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.text.Limits;
import org.cutset.spi.vector.VectorApi;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the {@code cutset} command. */
public final class Main {
    private static final int BUG = 1;
    private static final int BAD_INPUT = 2;
    private static final int IMPOSSIBLE = 3;
    private static final int OVER_LIMIT = 4;
    private static final List<String> COMMANDS = List.of(
            "infer",
            "explain",
            "sample",
            "suggest",
            "inspect",
            "compare",
            "fit",
            "weigh",
            "mim",
            "evaluate",
            "ibd",
            "impute",
            "simulate",
            "convert",
            "serve");

    /**
     * Options that a command shares with others, but has no use for. Its help leaves them out.
     */
    private static final Map<String, List<String>> IDLE_OPTIONS =
            Map.of("inspect", List.of("--threads"), "weigh", List.of("--query", "--unknown-parents"));

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal =
                new Terminal(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        VectorApi.offer(new LateVectorModule());
        terminal.interrupt().runAndExit(() -> run(terminal, arguments), terminal::sayInterrupted);
    }

    /** Runs a command, and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        terminal.setArguments(List.of(arguments));
        if (arguments.length > 1 && looksLikeSpec(new File(arguments[1]))) {
            SpecFile.expectBinding();
        }
        try {
            CommandLine.ParseResult parsed = parser(terminal, arguments).parseArgs(arguments);
            if (!CommandLine.printHelpIfRequested(parsed)) {
                if (!parsed.hasSubcommand()) {
                    throw new InvalidInputException(
                            "name a command: " + String.join(", ", COMMANDS) + ". See 'cutset --help'");
                }
                ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
            }
            return 0;
        } catch (CommandLine.ParameterException e) {
            terminal.error(usageFault(e));
            return BAD_INPUT;
        } catch (CutsetException e) {
            terminal.error(e.describe(new CommandContext(terminal, _input -> {})::nameOf));
            return e instanceof ImpossibleDataException
                    ? IMPOSSIBLE
                    : e instanceof LimitExceededException ? OVER_LIMIT : BAD_INPUT;
        } catch (CancellationException e) {
            return Interrupt.CANCELLED;
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory with a heap of "
                    + Limits.bytes(Runtime.getRuntime().maxMemory())
                    + "; give a larger one, such as CUTSET_JAVA_OPTS=-Xmx8g");
            return OVER_LIMIT;
        } catch (RuntimeException e) {
            terminal.bug(e);
            return BUG;
        }
    }

    /** A guess from the start of a plain file, since a pipe can be read only once. A wrong guess only costs time. */
    private static boolean looksLikeSpec(File input) {
        if (!input.getName().endsWith(".json") || !input.isFile()) {
            return false;
        }
        try (InputStream in = new FileInputStream(input)) {
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).contains("\"pedigree\"");
        } catch (IOException e) {
            // The command will say what is wrong with the file.
            return false;
        }
    }

    /** Builds only the command that is called, since reading each one's annotations slows the start. */
    static CommandLine parser(Terminal terminal, String... arguments) {
        // No option has such a type, and loading their converters would slow the start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine parser = new CommandLine(new Cutset());
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        for (String name : named ? List.of(arguments[0]) : COMMANDS) {
            parser.addSubcommand(name, command(name, terminal));
        }
        if (named
                && (terminal.arguments().contains("--help")
                        || terminal.arguments().contains("-h"))) {
            CommandLine.Model.CommandSpec command = Objects.requireNonNull(
                            parser.getSubcommands().get(arguments[0]))
                    .getCommandSpec();
            IDLE_OPTIONS
                    .getOrDefault(arguments[0], List.of())
                    .forEach(option -> command.remove(command.findOption(option)));
        }
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.helpWriter());
    }

    private static Runnable command(String name, Terminal terminal) {
        return switch (name) {
            case "infer" -> new InferCommand(terminal);
            case "explain" -> new ExplainCommand(terminal);
            case "sample" -> new SampleCommand(terminal);
            case "suggest" -> new SuggestCommand(terminal);
            case "inspect" -> new InspectCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "fit" -> new FitCommand(terminal);
            case "mim" -> new MimCommand(terminal);
            case "evaluate" -> new EvaluateCommand(terminal);
            case "ibd" -> new IbdCommand(terminal);
            case "impute" -> new ImputeCommand(terminal);
            case "simulate" -> new SimulateCommand(terminal);
            case "weigh" -> new WeighCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "serve" -> new ServeCommand(terminal, () -> parser(terminal));
            default -> throw new IllegalArgumentException("there is no class for the command " + name);
        };
    }

    private static String usageFault(CommandLine.ParameterException fault) {
        String hint = "";
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            hint = " Did you mean " + unmatched.getSuggestions().get(0) + "?";
        }
        return fault.getMessage() + "." + hint + " See '"
                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    @Command(
            name = "cutset",
            mixinStandardHelpOptions = true,
            versionProvider = Cutset.class,
            description =
                    "Inference in Bayesian networks and pedigrees: exact where possible, and always with its error.",
            footer = "%nExit status: 0 done, 1 a bug, 2 bad usage or input, 3 impossible data, 4 over a limit;%n"
                    + "130 or 143 interrupted.")
    static final class Cutset implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Page.version()};
        }
    }
}
