format: 1
chapters:
  - title: Continuous beams
    description: Lock the joints, release them, carry over. Start here.
    lessons: [one-joint, pinned-end, three-spans, overhang, settlement]
  - title: Frames that do not sway
    description: The same table, with more than two members at a joint.
    lessons: [braced-frame, symmetric-portal]
  - title: Frames that sway
    description: Hold the frame, let it sway, then add the two.
    lessons: [wind-portal, sloping-leg, two-storeys, gable]
  - title: Statics
    description: Free bodies, reactions, diagrams and trusses. Everything else stands on these.
    lessons: [classify, mechanism, space-truss, compound-beam, slopes-and-areas, three-pins, truss-joints, truss-section]
  - title: The elastic curve
    description: Three ways from a moment diagram to a beam's slopes and deflections.
    lessons: [integrate-twice, tangents, conjugate]
  - title: Work and energy
    description: Any one movement of a truss, a frame or a curved bar.
    lessons: [truss-sag, frame-sway, multiply-diagrams, curved-bracket, one-load, axial-energy, shear-energy, torsion-energy, betti]
  - title: Force methods
    description: Release what statics cannot find, then make the structure fit together again.
    lessons: [one-prop, braced-panel, two-redundants, least-energy, built-in, three-moments, analogous-column]
  - title: Arches
    description: A curve and a thrust in place of most of the bending.
    lessons: [three-hinged-arch, two-hinged-arch]
  - title: Slope-deflection and Kani's method
    description: The joints' movements as the unknowns, solved at once or in cycles.
    lessons: [slope-deflection, sway-equation, kani-beam, kani-portal]
  - title: The stiffness method
    description: What a computer does, on structures small enough to follow.
    lessons: [truss-matrix, frame-matrix]
