openapi: 3.1.0
info:
  title: Crestline
  version: 0.1.0
  description: |
    Design-wave statistics from a sea state, spectra, a wave record or a scatter diagram.

    Units are m, s, Hz, m²/Hz and rad/m; `(-)` marks a pure number. Directions are degrees clockwise from north, where
    the waves come from. `hs` is Hm0. No `depth` means deep water. An unknown name is refused. Read `warnings` in every
    answer. Answers may gain fields, so ignore those that you do not know.
  license:
    name: MIT
    identifier: MIT
paths:
  /v1/hmax:
    get:
      operationId: get_hmax
      tags:
      - Short term
      summary: The largest of N waves
      description: 'The exact distribution of the largest height in one sea state: Forristall (1978), eq. 15.'
      security:
      - {}
      - apiKey: []
      parameters:
      - name: model
        in: query
        required: false
        description: The distribution of wave heights.
        schema:
          default: forristall
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
      - name: gamma
        in: query
        required: false
        description: The peak enhancement of the JONSWAP shape that stands in where a spectrum is needed (-).
        schema:
          default: 3.3
          maximum: 100
          minimum: 1
          type: number
      - name: probabilities
        in: query
        required: false
        description: The probabilities of the quantiles (-).
        schema:
          default:
          - 0.05
          - 0.1
          - 0.5
          - 0.9
          - 0.95
          - 0.99
          items:
            maximum: 0.999999999
            minimum: 1.0e-09
            type: number
          maxItems: 100
          type: array
      - name: format
        in: query
        required: false
        description: JSON, a table, or a figure.
        schema:
          default: json
          enum:
          - json
          - csv
          - png
          - svg
          type: string
      - name: view
        in: query
        required: false
        description: 'Which table or figure; without it, the first. Tables: maximum. Figures: maximum.'
        schema:
          type: string
          enum:
          - maximum
      - name: hs
        in: query
        required: true
        description: The significant wave height Hm0 = 4√m0, not H1/3 (m).
        schema:
          maximum: 100.0
          minimum: 0.0001
          type: number
        example: 12
      - name: n_waves
        in: query
        required: false
        description: The number of waves; or give `tz` or `tp` (-).
        schema:
          maximum: 10000000000.0
          minimum: 1
          type: number
        example: 1000
      - name: duration
        in: query
        required: false
        description: The duration of the sea state, in place of `n_waves`; 10800 if neither is given (s).
        schema:
          exclusiveMinimum: 0
          maximum: 100000000000.0
          type: number
      - name: tz
        in: query
        required: false
        description: The mean zero-crossing period (s).
        schema:
          maximum: 1000.0
          minimum: 0.05
          type: number
      - name: tp
        in: query
        required: false
        description: The peak period, from which `gamma` gives Tz where `tz` is absent (s).
        schema:
          maximum: 1000.0
          minimum: 0.05
          type: number
      - name: depth
        in: query
        required: false
        description: The water depth; without it, deep water (m).
        schema:
          maximum: 12000.0
          minimum: 0.01
          type: number
      - name: bed_slope
        in: query
        required: false
        description: The tangent of the bed's slope, for `battjes_groenendijk` (-).
        schema:
          maximum: 1
          minimum: 0
          type: number
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HmaxAnswer'
            text/csv:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          headers:
            Crestline-Warnings:
              description: 'With a table or a figure: the codes of the warnings.'
              schema:
                type: string
        '401':
          description: The API key is missing or unknown.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `detail` names.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service is busy or the queue is out of reach; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: post_hmax
      tags:
      - Short term
      summary: The largest of N waves, for many sea states
      description: Each number may be a list. The answer has a column for each statistic.
      security:
      - {}
      - apiKey: []
      parameters:
      - name: format
        in: query
        required: false
        description: JSON, a table, or a figure.
        schema:
          default: json
          enum:
          - json
          - csv
          - png
          - svg
          type: string
      - name: view
        in: query
        required: false
        description: 'Which table or figure; without it, the first. Tables: columns. Figures: columns.'
        schema:
          type: string
          enum:
          - columns
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HmaxRequest'
            examples:
              example_1:
                value:
                  duration: 10800
                  hs:
                  - 8
                  - 10
                  - 12
                  tz:
                  - 9
                  - 10
                  - 11
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HmaxColumnsAnswer'
            text/csv:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          headers:
            Crestline-Warnings:
              description: 'With a table or a figure: the codes of the warnings.'
              schema:
                type: string
        '401':
          description: The API key is missing or unknown.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `detail` names.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service is busy or the queue is out of reach; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/sea-state:
    post:
      operationId: post_sea_state
      tags:
      - Short term
      summary: Heights, crests and the design wave of a spectrum
      description: Every height and crest model side by side. One that lacks an input is listed in `omitted`.
      security:
      - {}
      - apiKey: []
      parameters:
      - name: format
        in: query
        required: false
        description: JSON, a table, or a figure.
        schema:
          default: json
          enum:
          - json
          - csv
          - png
          - svg
          type: string
      - name: view
        in: query
        required: false
        description: 'Which table or figure; without it, the first. Tables: models, parameters, exceedance, spectrum. Figures:
          exceedance, spectrum, polar.'
        schema:
          type: string
          enum:
          - models
          - parameters
          - exceedance
          - spectrum
          - polar
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeaStateRequest'
            examples:
              example_1:
                value:
                  depth: 100
                  spectrum:
                    direction: 270
                    hs: 12
                    kind: jonswap
                    spreading: 25
                    tp: 14
              example_2:
                value:
                  duration: 3600
                  spectrum:
                    fetch: 200000
                    kind: wind
                    wind_speed: 25
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeaStateAnswer'
            text/csv:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          headers:
            Crestline-Warnings:
              description: 'With a table or a figure: the codes of the warnings.'
              schema:
                type: string
        '401':
          description: The API key is missing or unknown.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `detail` names.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service is busy or the queue is out of reach; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/successive-waves:
    post:
      operationId: post_successive_waves
      tags:
      - Short term
      summary: The wave after a given wave, and runs of high waves
      description: |-
        Arhan and Ezraty's (1978) three-stage model and Kimura's (1980) runs, beside the two-point values that the
        heights of a Gaussian sea follow.
      security:
      - {}
      - apiKey: []
      parameters:
      - name: format
        in: query
        required: false
        description: JSON, a table, or a figure.
        schema:
          default: json
          enum:
          - json
          - csv
          - png
          - svg
          type: string
      - name: view
        in: query
        required: false
        description: 'Which table or figure; without it, the first. Tables: next_wave, joint_density, distribution, height_period,
          autocorrelation, runs, maximum. Figures: next_wave, joint_density, distribution, height_period, autocorrelation,
          runs.'
        schema:
          type: string
          enum:
          - next_wave
          - joint_density
          - distribution
          - height_period
          - autocorrelation
          - runs
          - maximum
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SuccessiveRequest'
            examples:
              example_1:
                value:
                  given_heights:
                  - 12
                  - 18
                  - 24
                  spectrum:
                    hs: 12
                    kind: jonswap
                    tp: 14
                  thresholds:
                  - 12
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SuccessiveAnswer'
            text/csv:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          headers:
            Crestline-Warnings:
              description: 'With a table or a figure: the codes of the warnings.'
              schema:
                type: string
        '401':
          description: The API key is missing or unknown.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `detail` names.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The service is busy or the queue is out of reach; see `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /healthz:
    get:
      operationId: get_health
      tags:
      - Operation
      summary: Whether the API is alive
      description: 'It says nothing of the queue or the workers: see `/readyz`.'
      security: []
      parameters: []
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /metrics:
    get:
      operationId: get_metrics
      tags:
      - Operation
      summary: Metrics for Prometheus
      description: Metrics for Prometheus.
      security: []
      parameters: []
      responses:
        '200':
          description: The answer.
          content:
            text/plain:
              schema:
                type: string
        '422':
          description: The content is wrong, ambiguous or too poor for an answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    AnswerWarning:
      description: A model used outside its range, an assumption made, or data left out.
      properties:
        code:
          description: A stable name for the kind of warning.
          type: string
        message:
          description: What happened, and what to do about it.
          type: string
      required:
      - code
      - message
      title: AnswerWarning
      type: object
    CorrelatedMaximum:
      properties:
        model:
          description: The height model.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        independent:
          $ref: '#/components/schemas/Maximum'
          description: The highest of `n_waves` independent waves.
        correlated:
          $ref: '#/components/schemas/Maximum'
          description: The highest of `n_waves` waves in a Markov chain with `kappa`.
        ratio:
          description: The expected correlated maximum over the independent one (-).
          type: number
      required:
      - model
      - independent
      - correlated
      - ratio
      title: CorrelatedMaximum
      type: object
    DesignWave:
      properties:
        height:
          description: The largest height, by `model` and `statistic` (m).
          type: number
        crest:
          description: The largest crest above the mean level, by `crest_model` and `statistic` (m).
          type: number
        period:
          description: The associated period, 0.9 Tp (s).
          type: number
        period_range:
          description: The 5 % and 95 % periods of a wave of this height (s).
          items:
            type: number
          maxItems: 2
          minItems: 2
          type: array
        period_cavanie:
          anyOf:
          - $ref: '#/components/schemas/PeriodGivenHeight'
          - type: 'null'
          description: The period of a wave of this height by Cavanié's joint density; null for a height of 0.
        wavelength:
          description: The linear wavelength of `period` at this depth (m).
          type: number
        breaking_height:
          description: The highest that a wave of `period` can be at this depth (m).
          type: number
        model:
          description: The height model.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        crest_model:
          description: The crest model.
          enum:
          - forristall_3d
          - forristall_2d
          - rayleigh
          - haring
          - tayfun
          type: string
        statistic:
          description: Which value of the largest height and crest this is.
          enum:
          - expected
          - most_probable
          - characteristic
          - median
          type: string
      required:
      - height
      - crest
      - period
      - period_range
      - period_cavanie
      - wavelength
      - breaking_height
      - model
      - crest_model
      - statistic
      title: DesignWave
      type: object
    EnvelopeAutocorrelation:
      properties:
        lag:
          description: The time between two values of the envelope (s).
          items:
            type: number
          type: array
        kappa:
          description: Rice's κ at each lag (-).
          items:
            type: number
          type: array
        correlation:
          description: The envelope's correlation coefficient at each lag (-).
          items:
            type: number
          type: array
      required:
      - lag
      - kappa
      - correlation
      title: EnvelopeAutocorrelation
      type: object
    Health:
      properties:
        status:
          const: ok
          description: The process is alive.
          type: string
      required:
      - status
      title: Health
      type: object
    HeightPeriodDensity:
      description: Cavanié's joint density of one wave's height and period.
      properties:
        epsilon:
          description: The spectral width ε used (-).
          type: number
        tau_bar:
          description: The factor τ̄ that makes the mean period Tm02 (-).
          type: number
        heights:
          description: The centers of the classes of height (m).
          items:
            type: number
          type: array
        periods:
          description: The centers of the classes of period (s).
          items:
            type: number
          type: array
        density:
          description: The mean density in each class of period, a row for each height (1/(m s)).
          items:
            items:
              type: number
            type: array
          type: array
      required:
      - epsilon
      - tau_bar
      - heights
      - periods
      - density
      title: HeightPeriodDensity
      type: object
    HmaxAnswer:
      properties:
        warnings:
          description: What to know before using the figures.
          items:
            $ref: '#/components/schemas/AnswerWarning'
          type: array
        model:
          description: The distribution of wave heights.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        hs:
          description: The significant wave height Hm0 (m).
          type: number
        n_waves:
          description: The number of waves (-).
          type: number
        depth:
          anyOf:
          - type: number
          - type: 'null'
          description: The water depth; null for deep water (m).
        bed_slope:
          anyOf:
          - type: number
          - type: 'null'
          description: The tangent of the bed's slope (-).
        gamma:
          description: The peak enhancement of the JONSWAP shape that stands in where a spectrum is needed (-).
          type: number
        hmax:
          $ref: '#/components/schemas/HmaxMaximum'
          description: The height of the largest wave.
        ratio_to_rayleigh:
          description: '`hmax.expected` over the same figure by Rayleigh''s law (-).'
          type: number
      required:
      - warnings
      - model
      - hs
      - n_waves
      - depth
      - bed_slope
      - gamma
      - hmax
      - ratio_to_rayleigh
      title: HmaxAnswer
      type: object
    HmaxColumns:
      properties:
        hs:
          description: The significant wave height Hm0 (m).
          items:
            type: number
          type: array
        n_waves:
          description: The number of waves (-).
          items:
            type: number
          type: array
        hmax_expected:
          description: The exact mean of the largest height (m).
          items:
            type: number
          type: array
        hmax_most_probable:
          description: Its exact mode (m).
          items:
            type: number
          type: array
        hmax_characteristic:
          description: The height exceeded once in N (m).
          items:
            type: number
          type: array
        hmax_median:
          description: The median of the largest height (m).
          items:
            type: number
          type: array
        hmax_expected_asymptotic:
          description: The mean by Forristall's (1978) asymptotic eq. 22; null below two waves (m).
          items:
            type:
            - number
            - 'null'
          type: array
        ratio_to_rayleigh:
          description: '`hmax_expected` over the same figure by Rayleigh''s law (-).'
          items:
            type: number
          type: array
      required:
      - hs
      - n_waves
      - hmax_expected
      - hmax_most_probable
      - hmax_characteristic
      - hmax_median
      - hmax_expected_asymptotic
      - ratio_to_rayleigh
      title: HmaxColumns
      type: object
    HmaxColumnsAnswer:
      properties:
        warnings:
          description: What to know before using the figures.
          items:
            $ref: '#/components/schemas/AnswerWarning'
          type: array
        model:
          description: The distribution of wave heights.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        count:
          description: The number of sea states (-).
          minimum: 1
          type: integer
        columns:
          $ref: '#/components/schemas/HmaxColumns'
          description: A value for each sea state, in the order given.
        quantiles:
          description: A column for each requested probability.
          items:
            $ref: '#/components/schemas/HmaxQuantileColumn'
          type: array
      required:
      - warnings
      - model
      - count
      - columns
      - quantiles
      title: HmaxColumnsAnswer
      type: object
    HmaxMaximum:
      properties:
        expected:
          description: The exact mean (m).
          type: number
        most_probable:
          description: The exact mode (m).
          type: number
        characteristic:
          description: The value exceeded once in N, which design codes call the most probable maximum (m).
          type: number
        median:
          description: The value that the largest exceeds half the time (m).
          type: number
        quantiles:
          description: The values at the requested probabilities.
          items:
            $ref: '#/components/schemas/Quantile'
          type: array
        expected_asymptotic:
          anyOf:
          - type: number
          - type: 'null'
          description: The mean by Forristall's (1978) asymptotic eq. 22; null below two waves (m).
      required:
      - expected
      - most_probable
      - characteristic
      - median
      - quantiles
      - expected_asymptotic
      title: HmaxMaximum
      type: object
    HmaxQuantileColumn:
      properties:
        probability:
          description: The probability of not exceeding the values (-).
          type: number
        values:
          description: The largest height, for each sea state (m).
          items:
            type: number
          type: array
      required:
      - probability
      - values
      title: HmaxQuantileColumn
      type: object
    HmaxRequest:
      additionalProperties: false
      description: Many sea states. Lists have one length, and a bare number holds for all.
      examples:
      - duration: 10800
        hs:
        - 8
        - 10
        - 12
        tz:
        - 9
        - 10
        - 11
      properties:
        model:
          default: forristall
          description: The distribution of wave heights.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        gamma:
          default: 3.3
          description: The peak enhancement of the JONSWAP shape that stands in where a spectrum is needed (-).
          maximum: 100
          minimum: 1
          type: number
        probabilities:
          default:
          - 0.05
          - 0.1
          - 0.5
          - 0.9
          - 0.95
          - 0.99
          description: The probabilities of the quantiles (-).
          items:
            maximum: 0.999999999
            minimum: 1.0e-09
            type: number
          maxItems: 100
          type: array
        hs:
          anyOf:
          - maximum: 100.0
            minimum: 0.0001
            type: number
          - items:
              maximum: 100.0
              minimum: 0.0001
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          description: The significant wave height Hm0 = 4√m0, not H1/3 (m).
        n_waves:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - items:
              maximum: 10000000000.0
              minimum: 1
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The number of waves; or give `tz` or `tp` (-).
        duration:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000000000.0
            type: number
          - items:
              exclusiveMinimum: 0
              maximum: 100000000000.0
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The duration of the sea state, in place of `n_waves`; 10800 if neither is given (s).
        tz:
          anyOf:
          - maximum: 1000.0
            minimum: 0.05
            type: number
          - items:
              maximum: 1000.0
              minimum: 0.05
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The mean zero-crossing period (s).
        tp:
          anyOf:
          - maximum: 1000.0
            minimum: 0.05
            type: number
          - items:
              maximum: 1000.0
              minimum: 0.05
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The peak period, from which `gamma` gives Tz where `tz` is absent (s).
        depth:
          anyOf:
          - maximum: 12000.0
            minimum: 0.01
            type: number
          - items:
              maximum: 12000.0
              minimum: 0.01
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The water depth; without it, deep water (m).
        bed_slope:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - items:
              maximum: 1
              minimum: 0
              type: number
            maxItems: 2000000
            minItems: 1
            type: array
          - type: 'null'
          default: null
          description: The tangent of the bed's slope, for `battjes_groenendijk` (-).
      required:
      - hs
      title: HmaxRequest
      type: object
    JointHeights:
      properties:
        heights:
          description: The centers of the classes of both heights (m).
          items:
            type: number
          type: array
        density:
          description: The joint density, a row for each first height; its sum times a class's area is 1 (1/m²).
          items:
            items:
              type: number
            type: array
          type: array
      required:
      - heights
      - density
      title: JointHeights
      type: object
    JonswapSpectrum:
      additionalProperties: false
      description: JONSWAP, scaled to the given Hs.
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        hs:
          description: The significant wave height Hm0 (m).
          maximum: 100.0
          minimum: 0.0001
          type: number
        tp:
          description: The peak period (s).
          maximum: 1000.0
          minimum: 0.05
          type: number
        kind:
          const: jonswap
          description: The kind of spectrum.
          type: string
        gamma:
          default: 3.3
          description: The peak enhancement (-).
          maximum: 100
          minimum: 1
          type: number
      required:
      - hs
      - tp
      - kind
      title: JonswapSpectrum
      type: object
    Maximum:
      description: The distribution of the largest of N values.
      properties:
        expected:
          description: The exact mean (m).
          type: number
        most_probable:
          description: The exact mode (m).
          type: number
        characteristic:
          description: The value exceeded once in N, which design codes call the most probable maximum (m).
          type: number
        median:
          description: The value that the largest exceeds half the time (m).
          type: number
        quantiles:
          description: The values at the requested probabilities.
          items:
            $ref: '#/components/schemas/Quantile'
          type: array
      required:
      - expected
      - most_probable
      - characteristic
      - median
      - quantiles
      title: Maximum
      type: object
    NextWave:
      description: What follows a wave of a given height. The law is symmetric in time, so it also tells what came before.
      properties:
        height:
          description: The given height (m).
          type: number
        is_design_wave:
          description: Whether this is the default entry for the sea state's design wave.
          type: boolean
        expected:
          description: The mean height of the next wave (m).
          type: number
        ratio:
          description: The given height over `expected` (-).
          type: number
        median:
          description: The median height of the next wave (m).
          type: number
        quantiles:
          description: The next wave's heights at the requested probabilities.
          items:
            $ref: '#/components/schemas/Quantile'
          type: array
        weibull:
          $ref: '#/components/schemas/NextWaveWeibull'
          description: The Weibull law fitted to the next wave's distribution.
        distribution:
          $ref: '#/components/schemas/NextWaveDistribution'
          description: That distribution as curves.
        expected_after_next:
          description: The mean height of the wave after the next (m).
          type: number
        expected_two_point:
          description: The mean height of the next wave by the two-point correlation, which a Gaussian sea follows (m).
          type: number
        period:
          $ref: '#/components/schemas/PeriodGivenHeight'
          description: The period of the given wave.
      required:
      - height
      - is_design_wave
      - expected
      - ratio
      - median
      - quantiles
      - weibull
      - distribution
      - expected_after_next
      - expected_two_point
      - period
      title: NextWave
      type: object
    NextWaveDistribution:
      properties:
        heights:
          description: Heights of the next wave (m).
          items:
            type: number
          type: array
        density:
          description: The probability density at each height (1/m).
          items:
            type: number
          type: array
        probability:
          description: The probability of not exceeding each height (-).
          items:
            type: number
          type: array
      required:
      - heights
      - density
      - probability
      title: NextWaveDistribution
      type: object
    NextWaveWeibull:
      description: P(H ≤ h) = 1 − exp(−(h/scale)^shape), fitted between the probabilities 0.02 and 0.98.
      properties:
        shape:
          description: The exponent (-).
          type: number
        scale:
          description: The scale (m).
          type: number
        scale_over_sigma:
          description: The scale over σ = Hs/4, as Arhan and Ezraty plot it (-).
          type: number
      required:
      - shape
      - scale
      - scale_over_sigma
      title: NextWaveWeibull
      type: object
    OchiHubblePeak:
      additionalProperties: false
      properties:
        hs:
          description: This part's significant wave height (m).
          maximum: 100.0
          minimum: 0.0001
          type: number
        tp:
          description: This part's peak period (s).
          maximum: 1000.0
          minimum: 0.05
          type: number
        shape:
          default: 1.0
          description: 'The shape λ: 1 is Pierson-Moskowitz, and more is narrower (-).'
          maximum: 50
          minimum: 0.6
          type: number
      required:
      - hs
      - tp
      title: OchiHubblePeak
      type: object
    OchiHubbleSpectrum:
      additionalProperties: false
      description: 'Ochi and Hubble (1976): the six parameters, or `hs` alone for the most probable spectrum.'
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        kind:
          const: ochi_hubble
          description: The kind of spectrum.
          type: string
        hs:
          anyOf:
          - maximum: 15
            minimum: 0.0001
            type: number
          - type: 'null'
          default: null
          description: The significant wave height of the most probable spectrum (m).
        swell:
          anyOf:
          - $ref: '#/components/schemas/OchiHubblePeak'
          - type: 'null'
          default: null
          description: The low-frequency part.
        wind_sea:
          anyOf:
          - $ref: '#/components/schemas/OchiHubblePeak'
          - type: 'null'
          default: null
          description: The high-frequency part.
      required:
      - kind
      title: OchiHubbleSpectrum
      type: object
    OmittedModel:
      properties:
        quantity:
          description: What the model is for.
          enum:
          - height
          - crest
          type: string
        model:
          description: The model's name.
          type: string
        reason:
          description: The input that it lacks.
          type: string
      required:
      - quantity
      - model
      - reason
      title: OmittedModel
      type: object
    PeriodGivenHeight:
      description: The distribution of a wave's zero-crossing period given its height, by Cavanié et al. (1976).
      properties:
        expected:
          description: The mean period (s).
          type: number
        median:
          description: The median period (s).
          type: number
        quantiles:
          description: The periods at the requested probabilities.
          items:
            $ref: '#/components/schemas/Quantile'
          type: array
        epsilon:
          description: The spectral width ε used (-).
          type: number
      required:
      - expected
      - median
      - quantiles
      - epsilon
      title: PeriodGivenHeight
      type: object
    PiersonMoskowitzSpectrum:
      additionalProperties: false
      description: The Pierson-Moskowitz shape, scaled to the given Hs and Tp.
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        hs:
          description: The significant wave height Hm0 (m).
          maximum: 100.0
          minimum: 0.0001
          type: number
        tp:
          description: The peak period (s).
          maximum: 1000.0
          minimum: 0.05
          type: number
        kind:
          const: pierson_moskowitz
          description: The kind of spectrum.
          type: string
      required:
      - hs
      - tp
      - kind
      title: PiersonMoskowitzSpectrum
      type: object
    Problem:
      description: An error, as RFC 9457 lays it out.
      properties:
        type:
          description: A stable URI for the kind of problem.
          type: string
        title:
          description: The name of that kind.
          type: string
        status:
          description: The HTTP status (-).
          type: integer
        detail:
          description: What went wrong in this request.
          type: string
        errors:
          description: Each fault, with its place.
          items:
            $ref: '#/components/schemas/ProblemItem'
          type: array
      required:
      - type
      - title
      - status
      - detail
      - errors
      title: Problem
      type: object
    ProblemItem:
      properties:
        location:
          description: The field, parameter or file at fault, such as `spectrum.hs`.
          type: string
        message:
          description: What is wrong with it.
          type: string
      required:
      - location
      - message
      title: ProblemItem
      type: object
    Quantile:
      properties:
        probability:
          description: The probability of not exceeding the value (-).
          type: number
        value:
          description: The value, in the unit of its quantity (m for a height or crest, s for a period).
          type: number
      required:
      - probability
      - value
      title: Quantile
      type: object
    RunStatistics:
      description: Runs of waves above a threshold, as Kimura's (1980) Markov chain.
      properties:
        threshold:
          description: The height that each wave of a run exceeds (m).
          type: number
        exceedance:
          description: The share of all waves above it, by Rayleigh's law (-).
          type: number
        continuation_probability:
          description: The probability that a wave above it is followed by another (-).
          type: number
        mean_length:
          description: The mean number of waves in a run (-).
          type: number
        mean_length_two_point:
          description: The same with the two-point correlation (-).
          type: number
        mean_length_independent:
          description: The same if waves were independent (-).
          type: number
        mean_distance:
          description: The mean number of waves from the start of one run to the start of the next (-).
          type: number
        mean_interval:
          description: That distance as a time (s).
          type: number
        length_probabilities:
          description: The probabilities that a run has 1, 2, … 20 waves (-).
          items:
            type: number
          type: array
        longer_probability:
          description: The probability that it has more (-).
          type: number
      required:
      - threshold
      - exceedance
      - continuation_probability
      - mean_length
      - mean_length_two_point
      - mean_length_independent
      - mean_distance
      - mean_interval
      - length_probabilities
      - longer_probability
      title: RunStatistics
      type: object
    SeaStateAnswer:
      properties:
        warnings:
          description: What to know before using the figures.
          items:
            $ref: '#/components/schemas/AnswerWarning'
          type: array
        parameters:
          $ref: '#/components/schemas/SeaStateParameters'
          description: The spectrum's integral parameters.
        n_waves:
          description: The number of waves (-).
          type: number
        duration:
          description: '`n_waves` times Tm02 (s).'
          type: number
        depth:
          anyOf:
          - type: number
          - type: 'null'
          description: The water depth; null for deep water (m).
        design_wave:
          $ref: '#/components/schemas/DesignWave'
          description: The wave to design to.
        heights:
          additionalProperties:
            $ref: '#/components/schemas/SeaStateHeights'
          description: Wave heights, by the name of each model.
          type: object
        crests:
          additionalProperties:
            $ref: '#/components/schemas/SeaStateCrests'
          description: Crest heights above the mean level, by the name of each model.
          type: object
        omitted:
          description: The models that lack an input.
          items:
            $ref: '#/components/schemas/OmittedModel'
          type: array
        spectrum:
          $ref: '#/components/schemas/SeaStateSpectrum'
          description: The spectrum, for drawing.
      required:
      - warnings
      - parameters
      - n_waves
      - duration
      - depth
      - design_wave
      - heights
      - crests
      - omitted
      - spectrum
      title: SeaStateAnswer
      type: object
    SeaStateCrests:
      properties:
        maximum:
          $ref: '#/components/schemas/Maximum'
          description: The largest in the sea state.
        exceedance:
          $ref: '#/components/schemas/SeaStateExceedance'
          description: The distribution of single waves.
      required:
      - maximum
      - exceedance
      title: SeaStateCrests
      type: object
    SeaStateExceedance:
      properties:
        probability:
          description: The probability that one wave exceeds the value (-).
          items:
            type: number
          type: array
        value:
          description: The height or the crest (m).
          items:
            type: number
          type: array
      required:
      - probability
      - value
      title: SeaStateExceedance
      type: object
    SeaStateHeights:
      properties:
        maximum:
          $ref: '#/components/schemas/Maximum'
          description: The largest in the sea state.
        exceedance:
          $ref: '#/components/schemas/SeaStateExceedance'
          description: The distribution of single waves.
        mean:
          description: The mean height (m).
          type: number
        h13:
          description: The mean of the highest third (m).
          type: number
        h110:
          description: The mean of the highest tenth (m).
          type: number
        h1100:
          description: The mean of the highest hundredth (m).
          type: number
        rogue_probability:
          description: The chance of at least one wave higher than 2 Hs (-).
          type: number
      required:
      - maximum
      - exceedance
      - mean
      - h13
      - h110
      - h1100
      - rogue_probability
      title: SeaStateHeights
      type: object
    SeaStateParameters:
      properties:
        hs:
          description: The significant wave height Hm0 = 4√m0 (m).
          type: number
        tp:
          description: The peak period (s).
          type: number
        tm01:
          description: The mean period m0/m1 (s).
          type: number
        tm02:
          description: The mean zero-crossing period √(m0/m2) (s).
          type: number
        te:
          description: The energy period m₋₁/m0 (s).
          type: number
        nu:
          description: Longuet-Higgins's bandwidth ν, up to `cutoff_frequency` (-).
          type: number
        epsilon:
          description: The bandwidth ε, up to `cutoff_frequency` (-).
          type: number
        cutoff_frequency:
          description: Where the moments of the two bandwidths stop (Hz).
          type: number
        qp:
          description: Goda's peakedness (-).
          type: number
        steepness:
          description: 2π Hs/(g Tm02²) (-).
          type: number
        steepness_s1:
          description: 2π Hs/(g Tm01²), as Forristall's crest models take it (-).
          type: number
        ursell_number:
          description: Hs/(k1² d³), with k1 the wavenumber of Tm01; 0 in deep water (-).
          type: number
        benjamin_feir_index:
          description: √(2π) σ kp Qp (-).
          type: number
        peak_wavelength:
          description: The wavelength of Tp at this depth (m).
          type: number
        mean_direction:
          anyOf:
          - type: number
          - type: 'null'
          description: The mean direction that the waves come from; null without one (degrees).
        spread:
          anyOf:
          - type: number
          - type: 'null'
          description: The circular standard deviation of direction; null without directions (degrees).
      required:
      - hs
      - tp
      - tm01
      - tm02
      - te
      - nu
      - epsilon
      - cutoff_frequency
      - qp
      - steepness
      - steepness_s1
      - ursell_number
      - benjamin_feir_index
      - peak_wavelength
      - mean_direction
      - spread
      title: SeaStateParameters
      type: object
    SeaStateRequest:
      additionalProperties: false
      examples:
      - depth: 100
        spectrum:
          direction: 270
          hs: 12
          kind: jonswap
          spreading: 25
          tp: 14
      - duration: 3600
        spectrum:
          fetch: 200000
          kind: wind
          wind_speed: 25
      properties:
        spectrum:
          description: The sea state's spectrum.
          discriminator:
            mapping:
              jonswap: '#/components/schemas/JonswapSpectrum'
              ochi_hubble: '#/components/schemas/OchiHubbleSpectrum'
              pierson_moskowitz: '#/components/schemas/PiersonMoskowitzSpectrum'
              tabulated: '#/components/schemas/TabulatedSpectrum'
              tma: '#/components/schemas/TmaSpectrum'
              torsethaugen: '#/components/schemas/TorsethaugenSpectrum'
              wind: '#/components/schemas/WindSpectrum'
            propertyName: kind
          oneOf:
          - $ref: '#/components/schemas/JonswapSpectrum'
          - $ref: '#/components/schemas/PiersonMoskowitzSpectrum'
          - $ref: '#/components/schemas/TmaSpectrum'
          - $ref: '#/components/schemas/OchiHubbleSpectrum'
          - $ref: '#/components/schemas/TorsethaugenSpectrum'
          - $ref: '#/components/schemas/WindSpectrum'
          - $ref: '#/components/schemas/TabulatedSpectrum'
        duration:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000000000.0
            type: number
          - type: 'null'
          default: null
          description: The duration of the sea state; 10800 if `n_waves` is absent too (s).
        n_waves:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: The number of waves, in place of `duration` (-).
        depth:
          anyOf:
          - maximum: 12000.0
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: The water depth; without it, deep water (m).
        bed_slope:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The tangent of the bed's slope, for `battjes_groenendijk` (-).
        model:
          default: forristall
          description: The height model of the design wave.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        crest_model:
          default: forristall_3d
          description: The crest model of the design wave.
          enum:
          - forristall_3d
          - forristall_2d
          - rayleigh
          - haring
          - tayfun
          type: string
        statistic:
          default: expected
          description: Which value of the largest height and crest makes the design wave.
          enum:
          - expected
          - most_probable
          - characteristic
          - median
          type: string
        probabilities:
          default:
          - 0.05
          - 0.1
          - 0.5
          - 0.9
          - 0.95
          - 0.99
          description: The probabilities of the quantiles (-).
          items:
            maximum: 0.999999999
            minimum: 1.0e-09
            type: number
          maxItems: 100
          type: array
        cutoff_frequency:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000.0
            type: number
          - type: 'null'
          default: null
          description: Where the bandwidths stop; by default at ten times the peak frequency, or at a table's end (Hz).
      required:
      - spectrum
      title: SeaStateRequest
      type: object
    SeaStateSpectrum:
      description: The spectrum, sampled for drawing.
      properties:
        frequencies:
          description: The frequencies (Hz).
          items:
            type: number
          type: array
        density:
          description: The density at each (m²/Hz).
          items:
            type: number
          type: array
        directions:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          description: The directions that the waves come from; null for a long-crested sea (degrees).
        directional_frequencies:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          description: The frequencies of the rows of `directional_density` (Hz).
        directional_density:
          anyOf:
          - items:
              items:
                type: number
              type: array
            type: array
          - type: 'null'
          description: A row for each of those frequencies (m²/Hz/degree).
      required:
      - frequencies
      - density
      - directions
      - directional_frequencies
      - directional_density
      title: SeaStateSpectrum
      type: object
    SuccessiveAnswer:
      properties:
        warnings:
          description: What to know before using the figures.
          items:
            $ref: '#/components/schemas/AnswerWarning'
          type: array
        hs:
          description: The significant wave height Hm0 (m).
          type: number
        lag:
          description: 'The time from one wave to the next: Tm02 of the spectrum up to `cutoff` (s).'
          type: number
        cutoff:
          description: The highest frequency used for the envelope (Hz).
          type: number
        n_waves:
          description: The number of waves in the sea state (-).
          type: number
        kappa:
          description: Rice's κ at `lag` (-).
          type: number
        correlation:
          description: 'The envelope''s correlation at lags of 1, 2 and 3 waves: the paper''s value, which crests follow (-).'
          items:
            type: number
          type: array
        kappa_two_point:
          description: The κ that gives Rice's law the first of `correlation_two_point` (-).
          type: number
        correlation_two_point:
          description: The correlation at those lags that heights in a Gaussian sea follow (-).
          items:
            type: number
          type: array
        method:
          description: The joint law behind `next_wave` and `joint_density`.
          enum:
          - three_stage
          - fixed_lag
          - two_point
          type: string
        epsilon:
          anyOf:
          - type: number
          - type: 'null'
          description: The spectral width ε of the three-stage model's lag; null for another method (-).
        tau_bar:
          anyOf:
          - type: number
          - type: 'null'
          description: The factor τ̄ at that ε; null for another method (-).
        next_wave:
          description: An entry for each given height.
          items:
            $ref: '#/components/schemas/NextWave'
          type: array
        runs:
          description: An entry for each threshold.
          items:
            $ref: '#/components/schemas/RunStatistics'
          type: array
        maximum:
          $ref: '#/components/schemas/CorrelatedMaximum'
          description: The highest wave with and without the correlation.
        autocorrelation:
          $ref: '#/components/schemas/EnvelopeAutocorrelation'
          description: The envelope's autocorrelation as curves.
        joint_density:
          $ref: '#/components/schemas/JointHeights'
          description: The joint density of two successive heights.
        height_period:
          $ref: '#/components/schemas/HeightPeriodDensity'
          description: The joint density of height and period.
      required:
      - warnings
      - hs
      - lag
      - cutoff
      - n_waves
      - kappa
      - correlation
      - kappa_two_point
      - correlation_two_point
      - method
      - epsilon
      - tau_bar
      - next_wave
      - runs
      - maximum
      - autocorrelation
      - joint_density
      - height_period
      title: SuccessiveAnswer
      type: object
    SuccessiveRequest:
      additionalProperties: false
      examples:
      - given_heights:
        - 12
        - 18
        - 24
        spectrum:
          hs: 12
          kind: jonswap
          tp: 14
        thresholds:
        - 12
      properties:
        spectrum:
          description: The sea state.
          discriminator:
            mapping:
              jonswap: '#/components/schemas/JonswapSpectrum'
              ochi_hubble: '#/components/schemas/OchiHubbleSpectrum'
              pierson_moskowitz: '#/components/schemas/PiersonMoskowitzSpectrum'
              tabulated: '#/components/schemas/TabulatedSpectrum'
              tma: '#/components/schemas/TmaSpectrum'
              torsethaugen: '#/components/schemas/TorsethaugenSpectrum'
              wind: '#/components/schemas/WindSpectrum'
            propertyName: kind
          oneOf:
          - $ref: '#/components/schemas/JonswapSpectrum'
          - $ref: '#/components/schemas/PiersonMoskowitzSpectrum'
          - $ref: '#/components/schemas/TmaSpectrum'
          - $ref: '#/components/schemas/OchiHubbleSpectrum'
          - $ref: '#/components/schemas/TorsethaugenSpectrum'
          - $ref: '#/components/schemas/WindSpectrum'
          - $ref: '#/components/schemas/TabulatedSpectrum'
        given_heights:
          anyOf:
          - items:
              exclusiveMinimum: 0
              maximum: 1000
              type: number
            maxItems: 100
            type: array
          - type: 'null'
          default: null
          description: The heights whose next wave is wanted; by default 2σ to 8σ and the design wave, with σ = Hs/4 (m).
        thresholds:
          anyOf:
          - items:
              exclusiveMinimum: 0
              maximum: 1000
              type: number
            maxItems: 100
            type: array
          - type: 'null'
          default: null
          description: The heights above which runs are counted; by default 2σ to 6σ (m).
        method:
          default: three_stage
          description: 'The joint law of two heights: Arhan and Ezraty''s full model, Rice''s at Tm02, or Rice''s with the
            two-point κ.'
          enum:
          - three_stage
          - fixed_lag
          - two_point
          type: string
        epsilon:
          anyOf:
          - maximum: 0.99
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: Cavanié's spectral width ε; by default 0.86 for the three-stage lag and the spectrum's own for periods
            (-).
        duration:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000000000.0
            type: number
          - type: 'null'
          default: null
          description: The length of the sea state; 10800 unless `n_waves` is given (s).
        n_waves:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: The number of waves, in place of `duration` (-).
        model:
          default: forristall
          description: The height model of the design wave and of `maximum`.
          enum:
          - forristall
          - rayleigh
          - haring
          - boccotti
          - tayfun
          - battjes_groenendijk
          type: string
        depth:
          anyOf:
          - maximum: 12000.0
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: The water depth; without it the water is deep (m).
        bed_slope:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The tangent of the bed's slope, for the battjes_groenendijk model (-).
        probabilities:
          default:
          - 0.05
          - 0.1
          - 0.5
          - 0.9
          - 0.95
          - 0.99
          description: The probabilities of all quantiles (-).
          items:
            maximum: 0.999999999
            minimum: 1.0e-09
            type: number
          maxItems: 100
          type: array
      required:
      - spectrum
      title: SuccessiveRequest
      type: object
    TabulatedSpectrum:
      additionalProperties: false
      description: A spectrum integrated as given, by bin widths, with no tail added.
      properties:
        kind:
          const: tabulated
          description: The kind of spectrum.
          type: string
        frequencies:
          description: The centers of the frequency bins, in any order (Hz).
          items:
            maximum: 100000.0
            minimum: 0
            type: number
          maxItems: 100000
          minItems: 2
          type: array
        directions:
          anyOf:
          - items:
              maximum: 720
              minimum: -360
              type: number
            maxItems: 1441
            minItems: 2
            type: array
          - type: 'null'
          default: null
          description: The directions that the waves come from, clockwise from north, in any order (degrees).
        density:
          anyOf:
          - items:
              maximum: 1000000000.0
              type: number
            minItems: 2
            type: array
          - items:
              items:
                maximum: 1000000000.0
                type: number
              type: array
            minItems: 2
            type: array
          description: A value for each frequency (m²/Hz), or with `directions` a row for each frequency (m²/Hz/degree).
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'For a table without `directions`: the circular standard deviation of a cos-2s law (degrees).'
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: 'For a table without `directions`: the mean direction that the waves come from (degrees).'
      required:
      - kind
      - frequencies
      - density
      title: TabulatedSpectrum
      type: object
    TmaSpectrum:
      additionalProperties: false
      description: JONSWAP times Kitaigorodskii's depth factor, scaled to the given Hs.
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        hs:
          description: The significant wave height Hm0 (m).
          maximum: 100.0
          minimum: 0.0001
          type: number
        tp:
          description: The peak period (s).
          maximum: 1000.0
          minimum: 0.05
          type: number
        kind:
          const: tma
          description: The kind of spectrum.
          type: string
        gamma:
          default: 3.3
          description: The peak enhancement (-).
          maximum: 100
          minimum: 1
          type: number
        depth:
          anyOf:
          - maximum: 12000.0
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: The water depth, if the request does not give one (m).
      required:
      - hs
      - tp
      - kind
      title: TmaSpectrum
      type: object
    TorsethaugenSpectrum:
      additionalProperties: false
      description: The simplified double-peaked spectrum of Torsethaugen and Haver (2004).
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        hs:
          description: The significant wave height Hm0 (m).
          maximum: 100.0
          minimum: 0.0001
          type: number
        tp:
          description: The peak period (s).
          maximum: 1000.0
          minimum: 0.05
          type: number
        kind:
          const: torsethaugen
          description: The kind of spectrum.
          type: string
      required:
      - hs
      - tp
      - kind
      title: TorsethaugenSpectrum
      type: object
    WindSpectrum:
      additionalProperties: false
      description: 'JONSWAP by fetch, or Pierson-Moskowitz when fully arisen: Arhan and Ezraty (1978), eq. 2 and 3.'
      properties:
        spreading:
          anyOf:
          - maximum: 81
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees).
        direction:
          anyOf:
          - maximum: 360
            minimum: -360
            type: number
          - type: 'null'
          default: null
          description: The mean direction that the waves come from, clockwise from north (degrees).
        kind:
          const: wind
          description: The kind of spectrum.
          type: string
        wind_speed:
          description: The mean wind speed at 10 m (m/s).
          maximum: 60
          minimum: 1
          type: number
        fetch:
          anyOf:
          - maximum: 20000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: The fetch; without it the sea is fully arisen (m).
      required:
      - kind
      - wind_speed
      title: WindSpectrum
      type: object
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: Needed where CRESTLINE_API_KEYS is set.
