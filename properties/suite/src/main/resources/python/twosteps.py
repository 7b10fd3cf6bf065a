"""Write an adversary for Twosteps in Python. This file needs only the standard library.

    import twosteps

    def moves(now):
        plan = now.plan()
        plan.remove(now.roster.nodes()[0])
        return plan.moves()

    twosteps.run(moves)

`twosteps run --adversary attack.py` supplies this module by itself. Standard output carries the
messages, so print with `file=sys.stderr`.
"""

import gc
import json
import operator
import os
import random
import select
import signal
import sys
import threading
import weakref
from collections import namedtuple

Leave = namedtuple("Leave", "node")
Join = namedtuple("Join", "node via")
Announcement = namedtuple("Announcement", "node overlay position")
Token = namedtuple("Token", "target offset")

# An exit code that a script is unlikely to choose itself.
_RUN_IS_OVER = 86

# What a script draws before it calls run() must repeat too.
random.seed(0)


class Observation:
    """All that the adversary knows at the start of a round. `topology` and `contents` are None until some are visible."""

    def __init__(self, parameters, message):
        shown = _Shown(message["round"])
        self.parameters = parameters
        self.round = message["round"]
        self.roster = Roster(shown)
        self.topology = None if message["topologyRound"] is None else Topology(shown, message["topologyRound"])
        self.contents = None if message["contentsRound"] is None else Contents(shown, message["contentsRound"])
        self.coins = Coins(shown, ())
        self._message = message
        self._plans = 0

    def plan(self):
        """A new, empty plan for this round."""
        self._plans += 1
        return Plan(self._plans - 1, self._message)


class Roster:
    """The live nodes."""

    def __init__(self, shown):
        self._shown = shown
        self._nodes = self._ages = None

    def nodes(self):
        if self._nodes is None:
            self._nodes = self._shown.ask("roster.nodes")
        return list(self._nodes)

    def age(self, node):
        """Rounds since a live node joined; more than any window for an initial one."""
        return self._by_node()[node]

    def __contains__(self, node):
        return node in self._by_node()

    def __iter__(self):
        return iter(self.nodes())

    def __len__(self):
        return len(self.nodes())

    def _by_node(self):
        if self._ages is None:
            self._ages = dict(zip(self.nodes(), self._shown.ask("roster.ages")))
        return self._ages


class Topology:
    """Who sent to whom in round `round`."""

    def __init__(self, shown, number):
        self._ask = shown.ask
        self.round = number

    def nodes(self):
        return self._ask("topology.nodes")

    def recipients_of(self, node):
        return self._ask("topology.recipientsOf", node=node)

    def senders_of(self, node):
        return self._ask("topology.sendersOf", node=node)

    def sharing_senders_with(self, node):
        """Those that share the most senders come first. They are a member's neighbours on the ring."""
        return self._ask("topology.sharingSendersWith", node=node)


class Contents:
    """What the states and messages of round `round` hold. Positions are fractions of the ring."""

    def __init__(self, shown, number):
        self._ask = shown.ask
        self.round = number

    def nodes(self):
        return self._ask("contents.nodes")

    def position_of(self, node):
        """None unless the node was a member."""
        return self._ask("contents.positionOf", node=node)

    def slots_of(self, node):
        return self._ask("contents.slotsOf", node=node)

    def announcements(self):
        return [Announcement(**each) for each in self._ask("contents.announcements")]

    def announcements_by(self, node):
        return [Announcement(**each) for each in self._ask("contents.announcementsBy", node=node)]

    def tokens_by(self, node):
        return [Token(**each) for each in self._ask("contents.tokensBy", node=node)]


class Coins:
    """The very coins of a Java adversary. A coin always gives the same value, so take another with `at` or `named`."""

    def __init__(self, shown, path):
        self._shown = shown
        self._path = path

    def at(self, index):
        return Coins(self._shown, self._path + (operator.index(index),))

    def named(self, purpose):
        return Coins(self._shown, self._path + (str(purpose),))

    def below(self, bound):
        return self._shown.ask("coins.below", path=self._path, bound=bound)

    def fraction(self):
        return self._shown.ask("coins.fraction", path=self._path)


class Plan:
    """Collects one round's moves, and declines those that would break a rule."""

    def __init__(self, number, message):
        self._number = number
        self._round = message["round"]
        self._newest = message

    def budget(self):
        """How many more nodes may leave that are at least a window old. Younger ones cost nothing."""
        return self._newest["budget"]

    def room(self):
        """How many more nodes may join."""
        return self._newest["room"]

    def hosts(self):
        return self._ask("plan.hosts")

    def remove(self, node):
        """Whether the rules allowed it."""
        return self._ask("plan.remove", node=node)

    def join_via(self, host):
        """The new node, or None if the rules do not allow it."""
        return self._ask("plan.joinVia", host=host)

    def join_anywhere(self, count):
        self._ask("plan.joinAnywhere", count=count)
        return self

    def moves(self):
        """The moves so far, after as many joins as it takes to keep n nodes."""
        if self._newest["type"] == "round":
            return []
        return [Join(each["node"], each["via"]) if "via" in each else Leave(each["node"]) for each in self._ask("plan.moves")]

    def _ask(self, kind, **fields):
        if self._round != _Shown.newest_round:
            raise RuntimeError(f"this plan is for round {self._round}; take a new one from now.plan() in every round")
        self._newest = _exchange(type=kind, plan=self._number, **fields)
        return self._newest["value"]


class _Shown:
    """What one round showed. Twosteps keeps that for as long as the script holds on to any of it."""

    held = weakref.WeakSet()
    newest_round = None

    def __init__(self, number):
        self.round = _Shown.newest_round = number
        _Shown.held.add(self)

    def ask(self, kind, **fields):
        return _exchange(type=kind, shownIn=self.round, **fields)["value"]


# NumPy's integers are nodes too.
_encode = json.JSONEncoder(default=operator.index, separators=(",", ":")).encode


def _receive():
    line = sys.stdin.readline()
    if not line:
        sys.exit(0)
    return json.loads(line)


def _exchange(**message):
    sys.__stdout__.write(_encode(message) + "\n")
    sys.__stdout__.flush()
    return _receive()


def _as_json(moves):
    if moves is None or isinstance(moves, Plan):
        raise TypeError("return plan.moves() from your function, or [] for no moves")
    for move in moves:
        if not isinstance(move, (Leave, Join)):
            raise TypeError(f"{move!r} is no move; return plan.moves(), or a list of twosteps.Leave and twosteps.Join")
        yield {"action": "join" if isinstance(move, Join) else "leave", **move._asdict()}


def _play(moves, init, again):
    random.seed(init["randomSeed"])
    message = _exchange(type="init_ok", again=again)
    while message["type"] == "round":
        chosen = list(_as_json(moves(Observation(init["parameters"], message))))
        message = _exchange(type="moves", moves=chosen, keep=[shown.round for shown in _Shown.held])


def _end_with_twosteps(players):
    """Even after kill -9 of Twosteps, and in an endless loop of the script: nobody reads the output any more."""
    output = select.poll()
    output.register(sys.__stdout__, 0)
    output.poll()
    for player in players:
        os.kill(player, signal.SIGKILL)
    os._exit(1)


def run(moves):
    """Calls `moves(now)` at the start of every round. Each run starts from the state that the script has now."""
    # Ctrl-C is for Twosteps, which ends this process when it has saved its results.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "linux":
        _play(moves, _receive(), again=False)
        return

    # A copy of this process plays each run and is thrown away, which is much faster than starting Python anew.
    players = []
    threading.Thread(target=_end_with_twosteps, args=(players,), daemon=True).start()
    gc.freeze()
    init = _receive()
    while True:
        player = os.fork()
        if player == 0:
            _play(moves, init, again=True)
            sys.exit(_RUN_IS_OVER)
        players.append(player)
        code = os.waitstatus_to_exitcode(os.waitpid(player, 0)[1])
        players.clear()
        if code != _RUN_IS_OVER:
            sys.exit(code if code >= 0 else 128 - code)
        init = _exchange(type="end_ok")
