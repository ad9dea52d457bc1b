package org.ogl.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's own flags first, and then each group that it shares with others under a heading. */
final class HelpPage {
    private HelpPage() {}

    /** A mixin whose flags stand together. */
    interface Topic {
        String heading();
    }

    static void install(CommandLine line) {
        Map<String, IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPage::flags);
        line.setHelpSectionMap(sections);
    }

    private static String flags(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder topics = new StringBuilder();
        for (CommandSpec mixin : help.commandSpec().mixins().values()) {
            if (mixin.userObject() instanceof Topic topic) {
                own.removeAll(mixin.options());
                topics.append(help.createHeading("%n%s:%n", topic.heading()))
                        .append(help.optionListExcludingGroups(mixin.options()));
            }
        }
        return help.optionListExcludingGroups(own) + topics;
    }
}
