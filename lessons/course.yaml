format: 1
chapters:
  - title: Loads and load paths
    description: Where the numbers on a structure come from. These lessons teach the ASCE 7-16 procedures, and are not for design.
    lessons: [dead-load, live-load, wind-load, load-path, load-combinations]
  - title: Supports, stability and determinacy
    description: Will it stand, and is equilibrium enough to solve it?
    lessons: [classify, mechanism, space-truss]
  - title: Reactions
    description: Free bodies and three equations. Everything else stands on these.
    lessons: [first-reactions, compound-beam]
  - title: Trusses
    description: Bars that only pull or push.
    lessons: [truss-joints, truss-section]
  - title: Internal forces
    description: What a cut reveals, and how to draw it.
    lessons: [cut-a-beam, slopes-and-areas, three-pins]
  - title: Deflections by geometry
    description: Three ways from a moment diagram to a beam's slopes and deflections.
    lessons: [integrate-twice, tangents, conjugate]
  - title: Energy and virtual work
    description: Any one movement of a truss, a frame or a curved bar.
    lessons: [superposition, axial-energy, shear-energy, torsion-energy, one-load, truss-sag, frame-sway, multiply-diagrams, curved-bracket, betti, maxwell]
  - title: Force methods
    description: Release what statics cannot find, then make the structure fit together again.
    lessons: [one-prop, gains-and-costs, braced-panel, two-redundants, least-energy, built-in, three-moments, analogous-column]
  - title: Slope-deflection
    description: The movements of the joints as the unknowns.
    lessons: [which-method, slope-deflection, sway-equation]
  - title: Moment distribution
    description: Lock the joints, release them, carry over. From one joint to storeys that sway.
    lessons: [one-joint, pinned-end, three-spans, overhang, settlement, braced-frame, symmetric-portal, wind-portal, sloping-leg, two-storeys, gable]
  - title: Kani's method
    description: Cycles that take sway in their stride, and forgive a slip.
    lessons: [kani-beam, kani-portal]
  - title: The stiffness method
    description: What a computer does, on structures small enough to follow.
    lessons: [truss-matrix, frame-matrix]
  - title: Arches
    description: A curve and a thrust in place of most of the bending.
    lessons: [three-hinged-arch, two-hinged-arch]
