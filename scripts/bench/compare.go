package main

import (
	"fmt"
	"time"

	"ffrepl/algebra"
)

// comparison is a row's time on both sides. If the peer was stopped, theirs is a
// lower bound and the answer went unchecked.
type comparison struct {
	ours, theirs time.Duration
	stopped      bool
}

// compare times a row beside its faster peer, and gives up unless the answers agree.
// A shared machine has slow spells, so below the mark both sides get more tries.
func (b *bench) compare(r row, mark float64) comparison {
	const tries = 3
	c := b.compareOnce(r)
	for try := 1; try < tries && float64(c.theirs) < mark*float64(c.ours); try++ {
		again := b.compareOnce(r)
		c.ours, c.theirs = min(c.ours, again.ours), min(c.theirs, again.theirs)
	}
	return c
}

func (b *bench) compareOnce(r row) comparison {
	in := r.draw()
	best := reply{took: b.patience, stopped: true}
	if r.flint != "" {
		best = b.askFLINT(r.flint, b.budget, in)
		b.verify(r, in, best)
	}
	if r.gp != "" {
		// A second peer gets just long enough to beat the first.
		second := b.askGP(r.gp, min(b.patience, best.took+b.budget+2*time.Second), in)
		if b.verify(r, in, second); !second.stopped && (best.stopped || second.took < best.took) {
			best = second
		}
	}
	return comparison{b.time(b.ctx, r.job, in), best.took, best.stopped}
}

func (b *bench) verify(r row, in input, peer reply) {
	if r.permuted != nil {
		peer = b.askFLINT(r.flint, 0, r.permuted(b.ctx, in))
	}
	if peer.stopped {
		return
	}
	if r.peerPivots {
		order := make([]int, in.A.Rows)
		for i := range order {
			order[i] = int(peer.answer[i].Int64())
		}
		in.A, peer.answer = in.A.SelectRows(order), peer.answer[len(order):]
	}
	if !r.agree(flatten(in.d, r.run(b.ctx, in)()...), peer.answer) {
		algebra.Abort(fmt.Errorf("%s: the answers differ", r.name))
	}
}

func (b *bench) verdict(c comparison, mark float64) string {
	if c.stopped {
		return ">" + b.speedUp(c.ours, c.theirs, mark)
	}
	return b.speedUp(c.ours, c.theirs, mark)
}
