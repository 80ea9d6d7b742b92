package drawing

// Optional is a value that may be left out. The zero value is left out.
type Optional[T comparable] struct {
	value T
	set   bool
}

// Number is an optional number.
type Number = Optional[float64]

// Some gives an Optional that holds value.
func Some[T comparable](value T) Optional[T] { return Optional[T]{value, true} }

// Get gives the value, and whether there is one.
func (o Optional[T]) Get() (T, bool) { return o.value, o.set }

// IsSet reports whether there is a value.
func (o Optional[T]) IsSet() bool { return o.set }

// Or gives the value, or fallback where it is left out.
func (o Optional[T]) Or(fallback T) T {
	if o.set {
		return o.value
	}
	return fallback
}

func (o Optional[T]) orElse(other Optional[T]) Optional[T] {
	if o.set {
		return o
	}
	return other
}
