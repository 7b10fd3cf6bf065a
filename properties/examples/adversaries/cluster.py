"""The built-in `cluster`, move for move: it removes an arc of the ring, which it finds by shared senders. It needs late=1."""

import twosteps


def moves(now):
    plan = now.plan()
    is_last_round_of_overlay = (now.round + 1) % now.parameters["roundsPerOverlay"] == 0
    full_budget = max(1, now.parameters["n"] - now.parameters["minVeterans"])
    if now.topology and is_last_round_of_overlay and plan.budget() >= full_budget:
        nodes = now.topology.nodes()
        centre = nodes[now.coins.below(len(nodes))]
        for node in now.topology.sharing_senders_with(centre):
            if plan.budget() == 0:
                break
            plan.remove(node)
    return plan.moves()


twosteps.run(moves)
