package twosteps.suite.internal.reading;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;

/** The classes of a user's source file, kept in memory. */
public final class CompiledSource {

    private final String file;
    private final String text;
    private final Map<String, ByteArrayOutputStream> classes;

    public CompiledSource(String file, String source) {
        this.file = file;
        text = source;
        // Without the module that declares javax.tools, the class that compiles cannot even be loaded.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new BadInputException(
                    "compiling " + file
                            + " needs a JDK, and this Java has no compiler; use one with the modules java.compiler and jdk.compiler");
        }
        classes = Compilation.of(file, source);
    }

    public static CompiledSource of(Path file) {
        return new CompiledSource(file.toString(), TextFile.readAll(file, Limits.SOURCE));
    }

    public String text() {
        return text;
    }

    public String file() {
        return file;
    }

    /** Each call loads its own copy of the classes, so that not even static fields are shared. */
    public List<Class<?>> topLevelClasses() {
        Loader loader = new Loader();
        return classes.keySet().stream()
                .<Class<?>>map(loader::load)
                .filter(type -> type.getEnclosingClass() == null)
                .toList();
    }

    /** The one thing of its kind that the file must have. */
    public <T> T theOnly(String kind, List<T> found) {
        if (found.size() != 1) {
            throw new BadInputException(file + " must have one " + kind + ", and has " + found.size());
        }
        return found.get(0);
    }

    /** The value of the one static field of a type. */
    public <T> T theStaticField(Class<T> type, String noun) {
        java.lang.reflect.Field field = theOnly(
                "static field of the type " + type.getName(),
                topLevelClasses().stream()
                        .flatMap(each -> Stream.of(each.getDeclaredFields()))
                        .filter(each -> Modifier.isStatic(each.getModifiers()) && each.getType() == type)
                        .toList());
        field.setAccessible(true);
        return guard(
                "on loading", () -> type.cast(Objects.requireNonNull(field.get(null), "its " + noun + " is null")));
    }

    /** Runs some of the file's code. */
    public <T> T guard(String when, Callable<T> code) {
        try {
            return code.call();
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (Exception | Error thrown) {
            throw blame(thrown, when);
        }
    }

    /** Whatever the file's code throws is bad input, and never a counterexample. */
    public BadInputException blame(Throwable thrown, String when) {
        boolean isWrapper = thrown instanceof ExecutionException
                || thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError;
        if (isWrapper && thrown.getCause() != null) {
            return blame(thrown.getCause(), when);
        }
        if (thrown instanceof NoSuchMethodException) {
            return new BadInputException(file + " needs a constructor without parameters", thrown);
        }
        String line = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> classes.containsKey(frame.getClassName()))
                .findFirst()
                .map(frame -> ", line " + frame.getLineNumber() + ",")
                .orElse("");
        String what = thrown.getClass() == BadInputException.class
                ? " is refused "
                : " threw " + thrown.getClass().getSimpleName() + " ";
        return new BadInputException(
                file + line + what + when + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage()), thrown);
    }

    private final class Loader extends ClassLoader {
        Loader() {
            super(Adversary.class.getClassLoader());
        }

        /** The file's own classes come first, even if the class path has classes of the same names. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return classes.containsKey(name) ? load(name) : super.loadClass(name, resolve);
        }

        synchronized Class<?> load(String name) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] code = Objects.requireNonNull(classes.get(name)).toByteArray();
            return defineClass(name, code, 0, code.length);
        }
    }
}
