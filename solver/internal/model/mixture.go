package model

// Mixture is the joint distribution of some dependent components, written as a choice among terms. Given the term,
// they are independent.
type Mixture struct {
	Members []int
	Terms   []Term
}

// Term is one case of a mixture.
type Term struct {
	// Weight is the probability of the case.
	Weight float64
	// Chances has an entry for each of the mixture's members.
	Chances []Chance
}

// Combinations counts the ways to choose one term of each mixture.
func Combinations(mixtures []Mixture) float64 {
	count := 1.0
	for _, mixture := range mixtures {
		count *= float64(len(mixture.Terms))
	}
	return count
}

// EachCombination calls visit with the weight of each way to choose one term of each mixture, having written the
// members' chances into chances. It stops at the first error.
func EachCombination(mixtures []Mixture, chances []Chance, visit func(weight float64) error) error {
	if len(mixtures) == 0 {
		return visit(1)
	}
	for _, term := range mixtures[0].Terms {
		for i, c := range mixtures[0].Members {
			chances[c] = term.Chances[i]
		}
		err := EachCombination(mixtures[1:], chances, func(weight float64) error { return visit(weight * term.Weight) })
		if err != nil {
			return err
		}
	}
	return nil
}
