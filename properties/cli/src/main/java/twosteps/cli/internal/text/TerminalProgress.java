package twosteps.cli.internal.text;

import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import twosteps.suite.settings.Progress;

/** A bar with the time remaining, on standard error and only if that is a terminal. A long job says so anywhere. */
public final class TerminalProgress implements Progress {
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final Forecast forecast;
    private volatile Optional<ProgressBar> bar = Optional.empty();

    public TerminalProgress(Terminal terminal) {
        this.terminal = terminal;
        forecast = new Forecast(terminal, System::nanoTime);
    }

    @Override
    public void start(String task, long steps) {
        forecast.start(task, steps);
        if (terminal.showsProgress()) {
            bar = Optional.of(new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(steps)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build());
        }
    }

    @Override
    public void advance(long steps) {
        forecast.advance(steps);
        bar.ifPresent(shown -> shown.stepBy(steps));
    }

    @Override
    public void finish() {
        bar.ifPresent(shown -> {
            shown.close();
            draw(" ".repeat(WIDTH));
        });
        bar = Optional.empty();
    }

    @Override
    public void tell(String news) {
        terminal.note(news);
    }

    private void draw(String line) {
        terminal.err().print(line + "\r");
        terminal.err().flush();
    }
}
