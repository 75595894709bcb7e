import { RadioGroup } from 'radix-ui'
import type { ReactNode } from 'react'

const MIXED = 'Mixed'

export interface Choice<Value> {
  value: Value
  label: string
  hint?: string
  disabled?: boolean
  /** Why it cannot be chosen now. It is then off, and its tooltip says this. */
  refusal?: string
}

const stateOf = ({ hint, disabled, refusal }: Choice<unknown>): { title?: string; disabled?: boolean } => ({
  title: refusal ?? hint,
  disabled: disabled === true || refusal !== undefined,
})

interface Props<Value> {
  label: string
  /** Undefined for several values that differ. */
  value: Value | undefined
  choices: Choice<Value>[]
  onChange(value: NoInfer<Value>): void
  disabled?: boolean
}

export function Select<Value extends string | number>({
  label,
  value,
  choices,
  onChange,
  disabled,
}: Props<Value>): ReactNode {
  return (
    <select
      className="select"
      aria-label={label}
      title={choices.find((choice) => choice.value === value)?.hint}
      value={value ?? MIXED}
      disabled={disabled}
      onChange={({ target }) => onChange(choices[target.selectedIndex].value)}
    >
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value} {...stateOf(choice)}>
          {choice.label}
        </option>
      ))}
      {value === undefined && <option disabled>{MIXED}</option>}
    </select>
  )
}

export function Segments<Value extends string | number>({
  label,
  value,
  choices,
  onChange,
  disabled,
}: Props<Value>): ReactNode {
  const onValueChange = (text: string): void =>
    choices.filter((choice) => String(choice.value) === text).forEach((choice) => onChange(choice.value))
  return (
    <RadioGroup.Root
      className="segments"
      aria-label={label}
      value={String(value)}
      disabled={disabled}
      onValueChange={onValueChange}
    >
      {choices.map((choice) => (
        <RadioGroup.Item key={choice.value} value={String(choice.value)} {...stateOf(choice)}>
          {choice.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  )
}

interface CheckProps {
  label: string
  /** Undefined for several values that differ. */
  checked: boolean | undefined
  onChange(checked: boolean): void
  hint?: string
  /** Why it cannot be changed now. */
  refusal?: string
  disabled?: boolean
  /** Shown in place of the label. */
  children?: ReactNode
}

export function Check({
  label,
  checked,
  onChange,
  hint,
  refusal,
  disabled,
  children = label,
}: CheckProps): ReactNode {
  return (
    <label className="check" title={refusal ?? hint}>
      <input
        type="checkbox"
        aria-label={label}
        checked={checked ?? false}
        ref={(input) => void (input && (input.indeterminate = checked === undefined))}
        disabled={disabled === true || refusal !== undefined}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  )
}

interface SliderProps {
  label: string
  /** From 0 to 1. */
  value: number
  valueText?: string
  disabled?: boolean
  onInput(value: number): void
  /** The drag has ended, or the key is up. */
  onSettle?(): void
}

export function Slider({ label, value, valueText, disabled, onInput, onSettle }: SliderProps): ReactNode {
  return (
    <input
      className="slider"
      type="range"
      aria-label={label}
      aria-valuetext={valueText}
      min={0}
      max={1}
      step={0.01}
      disabled={disabled}
      value={value}
      // The `change` event after the release would begin a gesture that nothing ends.
      onChange={({ target, nativeEvent }) => nativeEvent.type === 'input' && onInput(target.valueAsNumber)}
      onPointerUp={onSettle}
      onKeyUp={onSettle}
      onBlur={onSettle}
    />
  )
}
