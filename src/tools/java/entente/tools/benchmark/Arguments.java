package entente.tools.benchmark;

import picocli.CommandLine;

/** Reads a benchmark's command line. */
final class Arguments {
    private Arguments() {}

    /** Fills the annotated fields. Prints the usage and ends the process where the arguments are wrong. */
    static <T> T parse(T options, String tool, String[] arguments) {
        var parser = new CommandLine(options).setCommandName("src/tools/run " + tool);
        try {
            parser.parseArgs(arguments);
        } catch (CommandLine.ParameterException wrong) {
            System.err.println(wrong.getMessage());
            parser.usage(System.err);
            System.exit(2);
        }
        return options;
    }
}
