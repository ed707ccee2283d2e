format: 1
title: Two redundants
description: Each redundant moves the other's release, so the equations are solved together.
method: force-method
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: [AB, BC]
supports: {A: fixed, C: pin}
loads:
  - {member: BC, distributed: 12}
