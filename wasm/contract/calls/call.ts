/**
 * What one call to the worker takes, gives and reports on the way. A call is declared as a constant
 * of this type, which exists only for the compiler: it types both the caller and the handler.
 */
export interface Call<Input, Output, Progress = never> {
  input: Input;
  output: Output;
  progress: Progress;
}
