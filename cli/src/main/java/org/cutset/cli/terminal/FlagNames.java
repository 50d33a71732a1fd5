package org.cutset.cli.terminal;

import java.util.Locale;
import org.cutset.Setting;

/** Names the library's settings as the command line does. */
public final class FlagNames {
    private FlagNames() {}

    public static String of(Setting.Choice choice) {
        String flag = "--" + choice.setting().name().toLowerCase(Locale.ROOT).replace('_', '-');
        String value = choice.value();
        return value == null ? flag : flag + (value.isEmpty() ? "=" : " " + value);
    }
}
