format: 1
title: A three-hinged arch
description: The hinge gives the thrust, and the thrust takes away most of the bending.
method: arch
joints: {A: [0, 0], C: [12, 6], B: [24, 0]}
members: {AC: {parabola: [6, 4.5]}, CB: {parabola: [18, 4.5]}}
hinges: [C]
supports: {A: pin, B: pin}
loads:
  - {member: AC, distributed: 10}
find:
  moment: {bending: AC, at: 4}
