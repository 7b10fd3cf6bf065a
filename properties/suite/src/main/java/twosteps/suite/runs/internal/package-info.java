/** Many runs at once, each watched for many claims. Not part of the public API. */
@NullMarked
package twosteps.suite.runs.internal;

import org.jspecify.annotations.NullMarked;
