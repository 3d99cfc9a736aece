package display

import (
	"context"
	"slices"

	"ffrepl/algebra"
	"ffrepl/decomp"
	"ffrepl/eval/internal/exact"
	"ffrepl/printer"
)

// Smith shows a Smith form, with each invariant factored in the margin.
func Smith(ctx context.Context, c Context, f decomp.Smith[exact.Element]) []printer.Block {
	notes, _ := promptly(ctx, func(ctx context.Context) []printer.Line {
		d, notes := algebra.For(ctx, c.Kind), make([]printer.Line, f.S.Rows)
		for k, invariant := range f.Invariants {
			if factored := factoredText(ctx, d, invariant); factored != c.text(invariant) {
				notes[k] = printer.Line{printer.Math(factored).As(printer.Smith)}
			}
		}
		return notes
	})
	rank := len(f.Invariants)
	S := c.shaped(f.S, func(i, j int) bool { return i == j && i < rank }, func(int, int) bool { return true })
	S.RowNote = noteAt(notes)
	blocks := []printer.Block{c.heading("U*A*V = S", f.S.Rows, f.S.Cols, "Smith form", rankOf(rank)), c.named("S", S)}
	if min(f.S.Rows, f.S.Cols) > maxListed && rank > 0 {
		blocks = append(blocks, c.invariantCounts(f.Invariants))
	}
	if f.HasTransforms {
		blocks = append(blocks, c.named("U", c.matrix(f.U)), c.named("V", c.matrix(f.V)))
	}
	return spaced(blocks...)
}

// invariantCounts sums up a diagonal that a terminal might not show whole.
func (c Context) invariantCounts(invariants []exact.Element) printer.Block {
	d := algebra.For(context.Background(), c.Kind)
	line := printer.Paragraph{printer.Text("invariants ")}
	for len(invariants) > 0 {
		run := slices.IndexFunc(invariants, func(e exact.Element) bool { return !d.Equal(e, invariants[0]) })
		if run < 0 {
			run = len(invariants)
		}
		if line = append(line, printer.Math(c.text(invariants[0]))); run > 1 {
			line = append(line, printer.Textf(" (%d times)", run).As(printer.Dim))
		}
		if invariants = invariants[run:]; len(invariants) > 0 {
			line = append(line, printer.Text(", "))
		}
	}
	return line
}

// Hermite shows a Hermite form.
func Hermite(c Context, f decomp.Hermite[exact.Element]) []printer.Block {
	d, pivots := algebra.For(context.Background(), c.Kind), make([]int, f.Rank)
	for k := range pivots {
		pivots[k] = algebra.FirstNonZero(d, f.H.Row(k))
	}
	blocks := []printer.Block{c.heading("U*A = H", f.H.Rows, f.H.Cols, "Hermite form", rankOf(f.Rank)), c.named("H", c.echelon(f.H, pivots))}
	if f.HasTransform {
		blocks = append(blocks, c.named("U", c.matrix(f.U)))
	}
	return spaced(blocks...)
}
