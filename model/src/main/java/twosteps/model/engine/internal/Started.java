package twosteps.model.engine.internal;

import java.util.List;
import twosteps.model.churn.Contents;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;

/** What the messages that a node started tell to whoever reads them. */
public final class Started {
    private Started() {}

    public static List<Contents.Announcement> announcements(List<Routed> messages) {
        return messages.stream()
                .<Contents.Announcement>mapMulti((message, found) -> {
                    if (message.cargo() instanceof Cargo.Join join) {
                        found.accept(new Contents.Announcement(join.node(), join.overlay(), join.position()));
                    }
                })
                .distinct()
                .toList();
    }

    public static List<Contents.Token> tokens(List<Routed> messages) {
        return messages.stream()
                .<Contents.Token>mapMulti((message, found) -> {
                    if (message.cargo() instanceof Cargo.Sample sample) {
                        found.accept(new Contents.Token(message.target(), sample.offset()));
                    }
                })
                .toList();
    }
}
