package twosteps.suite.adversaries.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.suite.files.internal.Limits;
import twosteps.suite.files.internal.TextFile;

/** The classes of a user's source file, kept in memory. */
public final class CompiledSource {

    private final String file;
    private final String text;
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    private final String adversaryClass;

    public CompiledSource(String file, String source) {
        this.file = file;
        text = source;
        compile(source);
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

    private void compile(String source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException("compiling " + file + " needs a JDK, and this Java has no compiler");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-g", "-sourcepath", "", "-classpath", classPath());
        try (JavaFileManager files =
                new InMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8))) {
            compiler.getTask(new StringWriter(), files, diagnostics, options, null, List.of(new Source(source)))
                    .call();
        } catch (IOException unclosed) {
            throw new UncheckedIOException(unclosed);
        }
        diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .findFirst()
                .ifPresent(error -> {
                    throw new BadInputException(file + ", line " + error.getLineNumber() + ", does not compile: "
                            + error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; "));
                });
    }

    /** On a cluster the model is not on the JVM's own class path. */
    private static String classPath() {
        try {
            return Path.of(Adversary.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    + File.pathSeparator
                    + System.getProperty("java.class.path");
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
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

    /** It passes for any file name, so that a copy of a file need not rename its class. */
    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(String text) {
            super(URI.create("memory:///Source.java"), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        InMemory(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + classes.size() + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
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
