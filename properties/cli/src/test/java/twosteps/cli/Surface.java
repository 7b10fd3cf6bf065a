package twosteps.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import twosteps.cli.internal.commands.Twosteps;
import twosteps.suite.Claims;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.verdicts.Reading;

/** Lists what users' programs and files can name, one line for each thing. */
final class Surface {
    private Surface() {}

    static List<String> ofTheProduct() {
        Stream<String> library = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("twosteps").stream()
                        .map(JavaClass::reflect)
                        .flatMap(Surface::of);
        Stream<String> commands = new CommandLine(new Twosteps())
                .getSubcommands().values().stream()
                        .map(CommandLine::getCommandSpec)
                        .flatMap(Surface::of);
        return Stream.of(commands, checks(), library).flatMap(Stream::sorted).toList();
    }

    /** Witnesses name these. */
    private static Stream<String> checks() {
        return Claims.all().stream()
                .flatMap(claim -> claim.readings().stream()
                        .flatMap(reading -> Catalogue.byId(claim.id()).checks(reading).stream()
                                .map(check -> String.join(" ", "claim", claim.id(), reading.key(), check.name()))));
    }

    /** A witness may name a check by a reading that it no longer stands under. */
    static boolean stillOpens(String line) {
        String[] words = line.split(" ", -1);
        return words[0].equals("claim")
                && Catalogue.byId(words[1])
                        .check(Reading.named(words[2]), words[3])
                        .name()
                        .equals(words[3]);
    }

    private static Stream<String> of(CommandSpec command) {
        return command.options().stream()
                .flatMap(option -> Arrays.stream(option.names()))
                .map(flag -> command.qualifiedName() + " " + flag);
    }

    static Stream<String> of(Class<?> type) {
        if (!isVisible(type)) {
            return Stream.empty();
        }
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString", "values", "valueOf")
                        .contains(member.getName()))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .filter(signature -> !signature.contains(".internal."))
                .map(signature -> type.getName() + ": " + brief(signature.replace(type.getName() + ".", "")));
        return Stream.concat(Stream.of(type.getName()), members);
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.getName().contains(".internal.")
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Every type of the product has a line of its own, which gives its package. */
    private static String brief(String signature) {
        return signature.replaceAll("public |final |([a-z0-9]+[.])+", "");
    }
}
