format: 1
title: A frame by matrices
description: Members that bend and stretch, with a load between the joints.
method: stiffness
options: {convention: counterclockwise}
defaults: {E: 200 GPa, I: 2e-4, A: 6e-3}
joints: {A: [0, 0], B: [0, 4], C: [5, 4]}
members: [AB, BC]
supports: {A: fixed, C: fixed}
loads:
  - {member: BC, distributed: 24}
  - {joint: B, force: 30, direction: right}
find:
  turn: {rotation: B}
