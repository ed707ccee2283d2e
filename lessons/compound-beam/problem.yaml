format: 1
title: Reactions of a compound beam
description: The whole beam has four unknowns. Split it at the hinge, and one part has only three.
method: equilibrium
joints: {A: [0, 0], B: [6, 0], C: [8, 0], D: [14, 0]}
members: [AB, BC, CD]
hinges: [C]
supports: {A: pin, B: roller, D: roller}
loads:
  - {member: AB, force: 30, at: 2}
  - {member: CD, distributed: [0, 12]}
