package twosteps.suite.attacks;

import java.util.function.IntFunction;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Protocol;

/**
 * A protocol to attack. It may send only to ids that it has been told, and the initial nodes may know each other.
 *
 * @param parameters the size of the network, and the churn that the attack may use
 * @param initialState the state of each initial node
 */
public record Target<S, M>(String name, Parameters parameters, Protocol<S, M> protocol, IntFunction<S> initialState) {}
