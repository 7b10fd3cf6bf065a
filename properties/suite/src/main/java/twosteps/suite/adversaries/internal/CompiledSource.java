package twosteps.suite.adversaries.internal;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.suite.files.internal.Limits;
import twosteps.suite.files.internal.TextFile;

/** The classes of a user's source file, kept in memory. */
public final class CompiledSource {

    private final String file;
    private final String text;
    private final Map<String, ByteArrayOutputStream> classes;
    private final String adversaryClass;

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
        adversaryClass = findAdversary();
    }

    public static CompiledSource of(Path file) {
        return new CompiledSource(file.toString(), TextFile.readAll(file, Limits.SOURCE));
    }

    public String text() {
        return text;
    }

    String file() {
        return file;
    }

    boolean defines(String className) {
        return classes.containsKey(className);
    }

    /** Each instance has its own copy of the classes, so that not even static fields are shared between runs. */
    Adversary newInstance() throws ReflectiveOperationException {
        Constructor<? extends Adversary> constructor = new Loader()
                .loadClass(adversaryClass)
                .asSubclass(Adversary.class)
                .getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private String findAdversary() {
        Loader loader = new Loader();
        List<String> found = classes.keySet().stream()
                .<Class<?>>map(loader::load)
                .filter(type -> Adversary.class.isAssignableFrom(type)
                        && type.getEnclosingClass() == null
                        && !Modifier.isAbstract(type.getModifiers()))
                .map(Class::getName)
                .toList();
        if (found.size() != 1) {
            throw new BadInputException(
                    file + " must have one top-level class that implements twosteps.model.churn.Adversary, and has "
                            + found.size());
        }
        return found.get(0);
    }

    private final class Loader extends ClassLoader {
        Loader() {
            super(Adversary.class.getClassLoader());
        }

        /** The file's own classes come first, even if the class path has classes of the same names. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return defines(name) ? load(name) : super.loadClass(name, resolve);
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
