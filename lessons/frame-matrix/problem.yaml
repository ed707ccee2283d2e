format: 1
title: A frame by matrices
description: Members that bend and stretch, with a load between the joints.
method: stiffness
options: {convention: counterclockwise}
defaults: {E: 200 GPa, I: 2e-4, A: 6e-3}
vary:
  L: {is: 5, from: 4, to: 8}
  h: {is: 4, from: 3, to: 5}
  w: {is: 24, from: 12, to: 36, step: 6}
  H: {is: 30, from: 10, to: 50, step: 10}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h]}
members: [AB, BC]
supports: {A: fixed, C: fixed}
loads:
  - {member: BC, distributed: =w}
  - {joint: B, force: =H, direction: right}
find:
  turn: {rotation: B}
