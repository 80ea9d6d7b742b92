// Package widgets holds the small controls and layouts that the panels and dialogs share.
package widgets

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Caption is small, muted text that wraps.
func Caption(text string) *widget.Label {
	label := Paragraph(text)
	label.Importance = widget.LowImportance
	label.SizeName = theme.SizeNameCaptionText
	return label
}

// ErrorLabel is a caption in the colour of errors.
func ErrorLabel(text string) *widget.Label {
	label := Caption(text)
	label.Importance = widget.DangerImportance
	return label
}

// Heading is one bold line.
func Heading(text string) *widget.Label {
	label := Line(text)
	label.TextStyle.Bold = true
	return label
}

// Line is one line of text, which ends in an ellipsis where it does not fit.
func Line(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

// Paragraph is text that wraps.
func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// Titled is a section's heading, with a few words on the right.
func Titled(title, aside string) fyne.CanvasObject { return TitledBy(Heading(title), aside) }

// TitledBy is [Titled] for a heading whose text will change.
func TitledBy(heading *widget.Label, aside string) fyne.CanvasObject {
	right := Caption(aside)
	right.Wrapping = fyne.TextWrapOff
	return container.NewBorder(nil, nil, nil, right, heading)
}

// Say sets a label's text, and hides the label while there is none.
func Say(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
	ShowIf(label, text != "")
}

// Tint sets a label's text and colour.
func Tint(label *widget.Label, text string, importance widget.Importance) {
	if label.Text != text || label.Importance != importance {
		label.Text = text
		label.Importance = importance
		label.Refresh()
	}
}

// Capitalised gives text, which must not be empty, with its first letter in upper case.
func Capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// Sentence gives an error with a capital and a full stop, and nothing for nil.
func Sentence(err error) string {
	if err == nil {
		return ""
	}
	text := err.Error()
	firstWord, _, _ := strings.Cut(text, " ")
	if !strings.ContainsAny(firstWord, `./\`) { // a file's name keeps its case
		text = Capitalised(text)
	}
	if strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}
