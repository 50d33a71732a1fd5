package org.cutset.jobs.options;

/** How the command line spells an option. A page names the command that repeats it, whichever front end made it. */
public final class OptionNames {
    private OptionNames() {}

    /** The long flag of an option whose name is in camel case. */
    public static String flag(String name) {
        StringBuilder flag = new StringBuilder("--");
        name.chars()
                .forEach(c -> flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase((char) c)));
        return flag.toString();
    }
}
